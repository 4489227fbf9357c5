import { quote } from "../../base/wording.ts";
import type { LcdModule } from "../bus/lcd_module.ts";
import type { ByteStream } from "./byte_stream.ts";
import type { TraceErrors } from "./errors.ts";
import { Probe } from "./probe.ts";
import type { EmulateOptions, Played } from "./reader.ts";
import { parseMetadata, type SigrokDevice } from "./sigrok_metadata.ts";
import { Zip, type ZipEntry } from "./zip.ts";

/** Of the file, which is held in memory. Its samples are not, and may unpack to any size. */
export const MOST_SESSION_BYTES = 256 << 20;
export const MOST_METADATA_BYTES = 1 << 20;
const VERSIONS = ["1", "2"];

/** Reads what PulseView and sigrok-cli save: a zip of metadata and chunks of samples. */
export function readSigrokSession(
  stream: ByteStream,
  errors: TraceErrors,
  lcd: LcdModule,
  options: EmulateOptions,
): Played {
  const bytes = stream.whole(MOST_SESSION_BYTES);
  if (!bytes) {
    const message = `The session is over ${MOST_SESSION_BYTES >> 20} MiB, which is the limit`;
    throw errors.error(`${message}\nExport it as VCD, which may be of any length.`, "", "limit");
  }
  const zip = new Zip(bytes, errors);
  const device = readDevice(zip, errors);
  const rateHz = options.sampleRateHz ?? device.rateHz;
  if (!rateHz) throw errors.error("The session has no sample rate\nGive --sample-rate.");
  lcd.resolutionNs = 1e9 / rateHz;

  const probe = new Probe(device.channels, errors, lcd, options);
  const samples = new Samples(probe, device.unitSize, rateHz);
  for (const chunk of chunksOf(zip, device, errors)) {
    zip.unpack(chunk, (piece) => samples.read(piece));
  }
  if (!samples.endsOnWholeSample) throw errors.error("The session's last sample is cut short");
  return probe.finish(samples.endNs);
}

function readDevice(zip: Zip, errors: TraceErrors): SigrokDevice {
  const textOf = (name: string): string => {
    const entry = zip.entries.get(name);
    if (!entry) {
      throw errors.error(
        "This is a zip archive, but no session of PulseView or sigrok\nExport it as VCD or CSV.",
      );
    }
    if (entry.size <= MOST_METADATA_BYTES) return zip.text(entry);
    const message = `The session's ${quote(name)} is over ${MOST_METADATA_BYTES >> 20} MiB`;
    throw errors.error(`${message}, which is the limit`, "", "limit");
  };
  const metadata = textOf("metadata");
  const version = textOf("version").trim();
  if (VERSIONS.includes(version)) return parseMetadata(metadata, errors);
  throw errors.error(`Cannot read a session of version ${quote(version)}\nExport it as VCD.`);
}

/** Version 1 has one entry, `logic-1`. Version 2 has `logic-1-1`, `logic-1-2` and so on. */
function chunksOf(zip: Zip, { captureFile }: SigrokDevice, errors: TraceErrors): ZipEntry[] {
  const whole = zip.entries.get(captureFile);
  if (whole) return [whole];
  const prefix = `${captureFile}-`;
  const count = [...zip.entries.keys()].filter((name) => name.startsWith(prefix)).length;
  return Array.from({ length: Math.max(1, count) }, (_, index) => {
    const name = `${prefix}${index + 1}`;
    const chunk = zip.entries.get(name);
    if (!chunk) throw errors.error(`The session lacks the samples in ${quote(name)}`);
    return chunk;
  });
}

/** Passes on the samples in which a channel in use has changed. A piece may end inside a sample. */
class Samples {
  readonly #probe: Probe;
  readonly #rateHz: number;
  /** By byte of a sample: the bits that are in use, and their last levels. */
  readonly #masks: Uint8Array;
  readonly #levels: Uint8Array;
  #count = 0;
  #byteInSample = 0;
  #changed = true;

  constructor(probe: Probe, unitSize: number, rateHz: number) {
    this.#probe = probe;
    this.#rateHz = rateHz;
    this.#masks = new Uint8Array(unitSize);
    this.#levels = new Uint8Array(unitSize);
    for (const channel of probe.channelsInUse) this.#masks[channel >> 3]! |= 1 << (channel & 7);
  }

  get endsOnWholeSample(): boolean {
    return this.#byteInSample === 0;
  }

  get endNs(): number {
    return Math.max(0, this.#count - 1) * 1e9 / this.#rateHz;
  }

  read(piece: Uint8Array): void {
    const masks = this.#masks;
    const levels = this.#levels;
    let byte = this.#byteInSample;
    let count = this.#count;
    let changed = this.#changed;
    for (let at = 0; at < piece.length; at++) {
      const level = piece[at]! & masks[byte]!;
      if (level !== levels[byte]) {
        levels[byte] = level;
        changed = true;
      }
      byte++;
      if (byte < masks.length) continue;
      if (changed) this.#passOn(count);
      changed = false;
      byte = 0;
      count++;
    }
    this.#byteInSample = byte;
    this.#count = count;
    this.#changed = changed;
  }

  #passOn(sample: number): void {
    for (const channel of this.#probe.channelsInUse) {
      this.#probe.set(channel, this.#levels[channel >> 3]! >> (channel & 7) & 1);
    }
    this.#probe.sample(sample * 1e9 / this.#rateHz);
  }
}
