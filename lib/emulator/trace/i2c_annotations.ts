import { quote } from "../../base/wording.ts";
import type { LcdModule } from "../bus/lcd_module.ts";
import type { TraceErrors } from "./errors.ts";
import type { I2cTransfer } from "./i2c_device.ts";
import { I2cPlayer } from "./i2c_player.ts";
import type { Lines } from "./lines.ts";
import type { EmulateOptions, Played } from "./reader.ts";
import { scaleOfUnit, TimeColumn } from "./time_column.ts";

/** `62-125 i2c-1: Data write: 0C` from sigrok-cli, or with `I²C: Address/Data:` from PulseView. */
export const ANNOTATION_LINE =
  /^[ \t]*(?:\d+-(\d+) +)?(i[^\s:]{1,2}c(?:-\d+)?): (?:[^:\r\n]{1,40}: )??((?:Address|Data) (?:read|write).*|Start.*|Stop|N?ACK)[ \t]*$/im;
const BYTE = /^(Address|Data) (read|write)(?:: (.*))?$/;

/** With no sample numbers, bytes come this far apart: longer than any wait of a display. */
const UNTIMED_BYTE_NS = 5e6;

/** Reads what sigrok's I2C decoder prints. */
export function readI2cAnnotations(lines: Lines, lcd: LcdModule, options: EmulateOptions): Played {
  const player = new I2cPlayer(lines, lcd, options, "7 or 8 bits");
  const annotations = new Annotations(player, lines);
  const rateHz = options.sampleRateHz;
  const samples = rateHz ? new TimeColumn(scaleOfUnit(1e9 / rateHz), lines) : undefined;
  let untimedNs = 0;
  let firstDecoder: string | undefined;

  const timeOf = (sample: string | undefined): number => {
    if (sample === undefined) {
      lcd.poweredAt(-Infinity);
      untimedNs += UNTIMED_BYTE_NS;
      return untimedNs;
    }
    if (samples) return samples.read(sample);
    throw lines.error(
      "The sample numbers have no rate\nGive the capture's, as in --sample-rate 1M.",
    );
  };

  lines.forEach((line) => {
    const [, lastSample, decoder, text] = line.match(ANNOTATION_LINE) ?? [];
    // The others are single bits, and the output of other decoders.
    if (text === undefined) return;
    firstDecoder ??= decoder;
    if (decoder !== firstDecoder) {
      throw lines.error("This is a second I2C bus\nDecode only that of the display.", decoder);
    }
    annotations.read(text.trimEnd(), () => timeOf(lastSample));
  });
  annotations.finish();
  return player.finish();
}

/** Follows the texts of sigrok's I2C decoder. A byte counts as acknowledged unless NACK follows. */
export class Annotations {
  readonly #player: I2cPlayer;
  readonly #errors: TraceErrors;
  #transfer?: I2cTransfer;
  /** Passes on the byte that waits for its acknowledge. */
  #pending?: (acknowledged: boolean) => void;
  #hasAddresses = false;

  constructor(player: I2cPlayer, errors: TraceErrors) {
    this.#player = player;
    this.#errors = errors;
  }

  /** Only data bytes are in order of time, so only their time is asked for. */
  read(text: string, timeNs: () => number): void {
    if (text === "ACK" || text === "NACK") return this.#settle(text === "ACK");
    const [isByte, kind, direction, digits = ""] = text.match(BYTE) ?? [];
    if (!isByte) return;
    this.#settle(true);
    if (!/^(0x)?[\da-f]{2}$/i.test(digits)) {
      throw this.#errors.error(`Expected a byte in hex, found ${quote(digits)}`, digits);
    }
    const value = parseInt(digits, 16);
    if (kind === "Address") this.#readAddress(value, direction === "read");
    else this.#readData(value, direction === "read", timeNs());
  }

  finish(): void {
    this.#settle(true);
    if (this.#hasAddresses) return;
    throw this.#errors.error("The decoder's output has no addresses\nShow them: -A i2c=addr-data");
  }

  #readAddress(address: number, isRead: boolean): void {
    this.#hasAddresses = true;
    this.#pending = (acknowledged) => {
      this.#transfer = this.#player.start(address, isRead, acknowledged);
    };
  }

  #readData(value: number, isRead: boolean, atNs: number): void {
    const transfer = this.#transfer;
    if (transfer?.isRead !== isRead) return;
    this.#pending = (acknowledged) => this.#player.send(transfer, atNs, value, acknowledged);
  }

  #settle(acknowledged: boolean): void {
    this.#pending?.(acknowledged);
    this.#pending = undefined;
  }
}
