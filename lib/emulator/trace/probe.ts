import { suggest } from "../../base/suggest.ts";
import { listOf, quote } from "../../base/wording.ts";
import type { LcdModule } from "../bus/lcd_module.ts";
import { dataLinesOf, missingSignals, namedPins, signalName, SIGNALS } from "../bus/wiring.ts";
import { attachBackpack } from "../emulation.ts";
import { I2cDecoder } from "./i2c_decoder.ts";
import type { Lines } from "./lines.ts";
import type { EmulateOptions } from "./reader.ts";

const LOW_DATA = ["d0", "d1", "d2", "d3"];

/** Joins a capture's channels to a display: to its pins, or to SDA and SCL of its backpack. */
export class Probe {
  /** For each channel, the signal that it carries; 0 for none. */
  readonly masks: number[];
  readonly #lcd: LcdModule;
  readonly #i2c?: I2cDecoder;
  #started = false;

  /** A channel may have several names, such as `RS` and `top.lcd.RS`. */
  constructor(
    channels: readonly (readonly string[])[],
    lines: Lines,
    lcd: LcdModule,
    options: EmulateOptions,
  ) {
    const wired = wire(channels, lines, options);
    const missing = missingSignals(wired, lcd.chips.length);
    if (missing.length > 0 && wired.has("sda") && wired.has("scl")) {
      this.#i2c = new I2cDecoder(attachBackpack(lcd, options));
    } else if (missing.length > 0) {
      const names = channels.slice(0, 24).map(([name]) => quote(name!));
      throw lines.error(
        `No channel is named ${listOf(missing.map((name) => name.toUpperCase()), "or")}\n` +
          `The channels are ${
            listOf(names) || "none"
          }. Say which is which, as in --pins rs=0,e=1,d4=2,d5=3,d6=4,d7=5.`,
        "",
        "pins",
      );
    } else lcd.connect(dataLinesOf(wired));
    this.#lcd = lcd;
    this.masks = channels.map(() => 0);
    for (const [signal, channel] of wired) this.masks[channel]! |= SIGNALS[signal]!;
  }

  sample(atNs: number, levels: number): void {
    if (!this.#started) {
      this.#started = true;
      // Times before a trigger are negative, and the display had power by the first of them.
      this.#lcd.poweredAt(atNs);
      if (!this.#i2c) this.#lcd.bus.start(levels);
    }
    if (this.#i2c) {
      this.#i2c.sample(atNs, (levels & SIGNALS.sda!) !== 0, (levels & SIGNALS.scl!) !== 0);
    } else this.#lcd.bus.set(atNs, levels);
  }
}

/** The channel of each signal: as the option says, or else by its name. */
function wire(
  channels: readonly (readonly string[])[],
  lines: Lines,
  options: EmulateOptions,
): Map<string, number> {
  const wired = new Map<string, number>();
  for (const [signal, wanted] of namedPins(options.pins)) {
    const spellings = [wanted, `channel ${wanted}`, `d${wanted}`].map((name) => name.toLowerCase());
    const channel = spellings
      .map((spelling) =>
        channels.findIndex((names) => names.some((name) => name.toLowerCase() === spelling))
      )
      .find((index) => index >= 0) ?? (/^\d+$/.test(wanted) ? Number(wanted) : Infinity);
    if (channel >= channels.length) {
      const hint = suggest(wanted, channels.map(([name]) => name!)) ?? "";
      throw lines.error(`There is no channel ${quote(wanted)}\n${hint}`.trim(), "", "pins");
    }
    wired.set(signal, channel);
  }
  const byName = new Map<string, number>();
  const claimed = new Set(wired.values());
  channels.forEach(([name], channel) => {
    const signal = signalName(name!);
    const free = !claimed.has(channel) && !wired.has(signal) && !byName.has(signal);
    if (free && Object.hasOwn(SIGNALS, signal)) byName.set(signal, channel);
  });
  // An analyser calls its own channels D0, D1 and so on: spare ones are not the display's D0-D3.
  if (wired.has("d7") || !LOW_DATA.every((name) => byName.has(name))) {
    LOW_DATA.forEach((name) => byName.delete(name));
  }
  return new Map([...byName, ...wired]);
}
