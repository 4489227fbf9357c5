import { OptionError } from "../base/diagnostic.ts";
import { inRange, knownSpelling, pick } from "../base/options.ts";
import { BACKPACKS } from "../hardware/backpacks.ts";
import { usualBusOf } from "../hardware/buses.ts";
import { CONTROLLERS, OSCILLATOR_KHZ } from "../hardware/controllers.ts";
import { type DisplayOptions, resolveDisplay } from "../hardware/display.ts";
import { decodeCells } from "../text/decode.ts";
import { I2cBus } from "./bus/i2c_bus.ts";
import { LcdModule } from "./bus/lcd_module.ts";
import type { Transfer } from "./controller/chip.ts";
import type { Finding } from "./controller/findings.ts";
import { type DisplayState, stateOf } from "./controller/state.ts";
import { type Timing, timingOf } from "./controller/timing.ts";

/** The display that a trace or a firmware drives, and how it is wired. */
export interface SetupOptions extends DisplayOptions {
  /** The input's name in errors. */
  readonly file?: string;
  /** 190 to 350; 270 by default, or 380 for an ST7032. */
  readonly oscillatorKhz?: number;
  /** The supply, 2.7 to 5.5; 5 by default. Below 4.5 the 3 V bus times hold. An ST7032's
   * booster is checked only if this is given. */
  readonly volts?: number;
  /** The channel or Arduino pin of each of `rs`, `rw`, `e`, `e2` and `d0` to `d7`. */
  readonly pins?: Readonly<Record<string, string | number>>;
  /**
   * The I2C backpack: `pcf8574`, `mcp23008`, `mcp23017` or a board such as `mjkdz`; or `i2c` for the
   * controller's own. By default it is what the display has, or else `pcf8574`.
   */
  readonly backpack?: string;
  /** The backpack's 7-bit address; by default, the first that acts as a display. */
  readonly address?: number;
  /** How long before time 0 the display had power, as it does behind a bootloader. */
  readonly poweredMs?: number;
  /** The display was initialised before time 0. */
  readonly running?: boolean;
  /** Called for each byte that crosses the bus. */
  readonly onTransfer?: (transfer: Transfer) => void;
}

/** The name that `SetupOptions` has in the public interface. */
export type { SetupOptions as BenchOptions };

/** How a display ended up, and what was wrong on the way. */
export interface Emulation extends DisplayState {
  /** The character ROM that it was shown with. */
  readonly rom: string;
  /** The rows as text, in the form of `decode`. */
  readonly text: string[];
  /** The lit dots, by row and column, with any cursor. */
  readonly dots: (readonly number[])[][];
  /** Empty if the host kept to the datasheet. */
  readonly findings: Finding[];
  /** When the input ended, in nanoseconds. */
  readonly endNs: number;
  /** Behind a backpack only. */
  readonly backlight?: boolean;
  /** Of a backlight of three colours: red, green and blue, each to 255. */
  readonly backlightRgb?: number[];
  /** On a 40x4 only: the state of the lower controller. */
  readonly lower?: DisplayState;
}

function timingFor(controller: string, options: SetupOptions): Timing {
  const profile = CONTROLLERS[controller]!;
  const { nominal } = profile.oscillatorKhz ?? OSCILLATOR_KHZ;
  const fastest = Math.max(nominal, OSCILLATOR_KHZ.fastest);
  const volts = inRange("supply in volts", options.volts ?? 5, 2.7, 5.5);
  const khz = inRange(
    "oscillator in kHz",
    options.oscillatorKhz ?? nominal,
    OSCILLATOR_KHZ.slowest,
    fastest,
  );
  return timingOf(profile, volts < 4.5 ? 3 : 5, khz);
}

/** The name in `BACKPACKS` of the one that the options give or imply. */
export function backpackOf(options: SetupOptions): string {
  const name = options.backpack ?? usualBusOf(resolveDisplay(options)) ?? "pcf8574";
  pick("backpack", BACKPACKS, name);
  return knownSpelling(name, Object.keys(BACKPACKS))!;
}

export function createLcdModule(options: SetupOptions): LcdModule {
  const isSerial = options.backpack !== undefined && backpackOf(options) === "i2c";
  const display = resolveDisplay(options, isSerial ? { controller: "aip31068" } : {});
  const timing = timingFor(display.controller ?? "hd44780u", options);
  const poweredMs = inRange("time with power", options.poweredMs ?? 0, 0, Infinity);
  const lcd = new LcdModule(display, timing, options.onTransfer);
  lcd.poweredAt(-poweredMs * 1e6);
  lcd.volts = options.volts ?? display.module?.volts;
  lcd.running = options.running ?? false;
  for (const { usageChecker } of lcd.chips) usageChecker.cgramUnknown = lcd.running;
  return lcd;
}

export function attachBackpack(lcd: LcdModule, options: SetupOptions): I2cBus {
  const { address } = options;
  const backpack = BACKPACKS[backpackOf(options)]!;
  const { family, controller } = lcd.display;
  if (!family.interfaces.includes(backpack.chip === "i2c" ? "i2c" : "pins")) {
    const usual = usualBusOf(lcd.display) ?? "pcf8574";
    throw new OptionError(
      `The ${controller} cannot be behind ${backpack.name}. Give --backpack ${usual}.`,
    );
  }
  if (lcd.chips.length > 1) {
    throw new OptionError("A backpack has one E line, and a 40x4 needs two");
  }
  if (address !== undefined) inRange("7-bit I2C address", address, 0, 0x7f);
  return new I2cBus(lcd, backpack, address);
}

/** Ends a run and gives its result. `cutShort` says that the host was stopped while it was still sending. */
export function conclude(lcd: LcdModule, endNs: number, cutShort = false): Emulation {
  for (const chip of lcd.chips) chip.finish(cutShort);
  const { glass, backlight, backlightRgb } = lcd;
  const [upper, lower] = glass.controllers.map((controller) => stateOf(glass, controller));
  const blinkLit = Math.floor(endNs / lcd.timing.blinkNs) % 2 === 1;
  return {
    ...upper!,
    rom: glass.rom.name,
    text: upper!.rows.map((codes) => decodeCells(codes, glass.rom).join("")),
    dots: glass.allDots(blinkLit),
    findings: lcd.findings.list(),
    endNs: Math.round(endNs),
    ...(backlight === undefined ? {} : { backlight }),
    ...(backlightRgb ? { backlightRgb } : {}),
    ...(lower ? { lower } : {}),
  };
}
