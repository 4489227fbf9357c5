import { quote } from "../../base/wording.ts";
import { type Channel, unnamedChannel } from "./channel.ts";
import { limitChannels, type TraceErrors } from "./errors.ts";
import { findHertz } from "./units.ts";

/** What a session says of one analyser. */
export interface SigrokDevice {
  /** The name of the entry with its samples, or the start of the names of several. */
  readonly captureFile: string;
  readonly rateHz?: number;
  /** The bytes of a sample. */
  readonly unitSize: number;
  /** By their bits in a sample. One that was disabled has a bit, but no name. */
  readonly channels: readonly Channel[];
}

type Section = ReadonlyMap<string, string>;

/** Reads the `metadata` of a session, which is a GLib key file. */
export function parseMetadata(text: string, errors: TraceErrors): SigrokDevice {
  const devices = sectionsOf(text).filter((keys) => keys.has("capturefile"));
  const [keys] = devices;
  if (!keys) {
    throw errors.error(
      "The session has no logic channels\nConvert its analog ones to logic first.",
    );
  }
  if (devices.length > 1) {
    throw errors.error("The session has several devices\nSave only the one on the display.");
  }
  const probeCount = readCount(keys, "total probes", errors);
  const unitSize = readCount(keys, "unitsize", errors) ?? Math.ceil((probeCount ?? 8) / 8);
  limitChannels(Math.max(probeCount ?? 0, unitSize * 8), errors);
  // An analyser may leave out the bytes of its upper channels when they are disabled.
  const length = Math.min(probeCount ?? Infinity, unitSize * 8);
  const channels = Array.from({ length }, (_, bit) => {
    const name = keys.get(`probe${bit + 1}`);
    return name ? { name } : unnamedChannel(bit);
  });
  const rate = keys.get("samplerate") ?? "";
  const rateHz = findHertz(/hz/i.test(rate) ? rate : `${rate}Hz`);
  return { captureFile: keys.get("capturefile")!, rateHz, unitSize, channels };
}

function sectionsOf(text: string): Section[] {
  const sections: Map<string, string>[] = [];
  for (const line of text.split("\n")) {
    const equals = line.indexOf("=");
    if (line.trimStart().startsWith("[")) sections.push(new Map());
    else if (equals > 0) {
      const value = line.slice(equals + 1).trim();
      sections.at(-1)?.set(line.slice(0, equals).trim(), unescape(value));
    }
  }
  return sections;
}

/** A key file writes a backslash as `\\`, and a space at the start as `\s`. */
function unescape(value: string): string {
  return value.replace(/\\([s\\])/g, (_, char) => char === "s" ? " " : char).trim();
}

function readCount(keys: Section, key: string, errors: TraceErrors): number | undefined {
  const text = keys.get(key);
  if (text === undefined) return undefined;
  if (/^[1-9]\d*$/.test(text)) return Number(text);
  throw errors.error(`The session's ${quote(key)} is ${quote(text)}, expected a number above 0`);
}
