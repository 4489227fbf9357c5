import { suggest } from "../../base/suggest.ts";
import { listOf, quote } from "../../base/wording.ts";
import type { I2cBus } from "../bus/i2c_bus.ts";
import type { LcdModule } from "../bus/lcd_module.ts";
import { dataLinesOf, missingSignals, namedPins, signalName, SIGNALS } from "../bus/wiring.ts";
import { attachBackpack } from "../emulation.ts";
import type { Lines } from "./lines.ts";
import type { EmulateOptions } from "./reader.ts";

const LOW_DATA = ["d0", "d1", "d2", "d3"];

/** Joins a capture's channels to a display: to its pins, or to SDA and SCL of its backpack. */
export class Probe {
  /** For each channel, the signal that it carries; 0 for none. */
  readonly masks: number[];
  readonly #rig: LcdModule;
  readonly #i2c?: I2cDecoder;
  #started = false;

  /** A channel may have several names, such as `RS` and `top.lcd.RS`. */
  constructor(
    channels: readonly (readonly string[])[],
    lines: Lines,
    rig: LcdModule,
    options: EmulateOptions,
  ) {
    const wired = wire(channels, lines, options);
    const missing = missingSignals(wired, rig.chips.length);
    if (missing.length > 0 && wired.has("sda") && wired.has("scl")) {
      this.#i2c = new I2cDecoder(attachBackpack(rig, options));
    } else if (missing.length > 0) {
      const names = channels.slice(0, 24).map(([name]) => quote(name!));
      throw lines.fault(
        `No channel is named ${listOf(missing.map((name) => name.toUpperCase()), "or")}\n` +
          `The channels are ${
            listOf(names) || "none"
          }. Say which is which, as in --pins rs=0,e=1,d4=2,d5=3,d6=4,d7=5.`,
        "",
        "pins",
      );
    } else rig.connect(dataLinesOf(wired));
    this.#rig = rig;
    this.masks = channels.map(() => 0);
    for (const [signal, channel] of wired) this.masks[channel]! |= SIGNALS[signal]!;
  }

  sample(atNs: number, levels: number): void {
    if (!this.#started) {
      this.#started = true;
      // Times before a trigger are negative, and the display had power by the first of them.
      this.#rig.poweredAt(atNs);
      if (!this.#i2c) this.#rig.bus.start(levels);
    }
    if (this.#i2c) {
      this.#i2c.sample(atNs, (levels & SIGNALS.sda!) !== 0, (levels & SIGNALS.scl!) !== 0);
    } else this.#rig.bus.set(atNs, levels);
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
      throw lines.fault(`There is no channel ${quote(wanted)}\n${hint}`.trim(), "", "pins");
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

/** Turns the levels of SDA and SCL into transfers. */
class I2cDecoder {
  readonly #bus: I2cBus;
  #sda = true;
  #scl = false;
  #phase: "idle" | "address" | "write" | "read" = "idle";
  #bits = 0;
  #count = 0;

  constructor(bus: I2cBus) {
    this.#bus = bus;
  }

  sample(atNs: number, sda: boolean, scl: boolean): void {
    if (scl && this.#scl && sda !== this.#sda) {
      this.#phase = sda ? "idle" : "address";
      this.#count = 0;
    } else if (scl && !this.#scl && this.#phase !== "idle") {
      if (this.#count++ < 8) this.#bits = (this.#bits << 1 | Number(sda)) & 0xff;
      else this.#acknowledge(atNs, !sda);
    }
    this.#sda = sda;
    this.#scl = scl;
  }

  #acknowledge(atNs: number, acknowledged: boolean): void {
    this.#count = 0;
    if (!acknowledged) this.#phase = "idle";
    else if (this.#phase === "write") this.#bus.write(atNs, this.#bits);
    else if (this.#phase === "read") this.#bus.read(atNs);
    else {
      this.#phase = this.#bits & 1 ? "read" : "write";
      this.#bus.select(this.#bits >> 1, this.#phase === "write");
    }
  }
}
