import type { ExpanderBoard } from "../../hardware/backpacks.ts";
import type { ExpanderChip, PortLoad } from "./expander_chip.ts";
import type { I2cTarget } from "./i2c_target.ts";
import type { LcdModule } from "./lcd_module.ts";
import { Mcp } from "./mcp.ts";
import { Pcf8574 } from "./pcf8574.ts";
import { PIN } from "./pin_bus.ts";

type MakeChip = (load: PortLoad, running: boolean) => ExpanderChip;

const CHIPS: Readonly<Record<ExpanderBoard["chip"], MakeChip>> = {
  pcf8574: (load, running) => new Pcf8574(load, running),
  mcp23008: (load, running) => new Mcp(load, running, 1),
  mcp23017: (load, running) => new Mcp(load, running, 2),
};
const D4 = 0x10;

function loadOf({ data, backlight, backlightActiveLow }: ExpanderBoard): PortLoad {
  // The display pulls its data lines up.
  const dataPins = data.reduce((all, pin) => all | pin);
  // The base of the backlight's transistor pulls its pin towards "off". Drivers probe for that.
  if (backlightActiveLow) return { pulledUp: dataPins | backlight, pulledDown: 0 };
  return { pulledUp: dataPins, pulledDown: backlight };
}

/** For each value of the port, the levels of the display's pins. */
function displayPinsByPort({ rs, rw, e, data }: ExpanderBoard): Uint16Array {
  const table = new Uint16Array(256);
  for (let port = 0; port < table.length; port++) {
    let pins = 0;
    if (port & rs) pins |= PIN.rs;
    if (port & rw) pins |= PIN.rw;
    if (port & e) pins |= PIN.e;
    for (let bit = 0; bit < 4; bit++) {
      if (port & data[bit]!) pins |= D4 << bit;
    }
    table[port] = pins;
  }
  return table;
}

/** The port expander of an I2C backpack, between an I2C bus and a display's pins. */
export class Expander implements I2cTarget {
  readonly #backpack: ExpanderBoard;
  readonly #lcd: LcdModule;
  readonly #chip: ExpanderChip;
  readonly #displayPins: Uint16Array;

  constructor(backpack: ExpanderBoard, lcd: LcdModule) {
    this.#backpack = backpack;
    this.#lcd = lcd;
    this.#chip = CHIPS[backpack.chip](loadOf(backpack), lcd.running);
    this.#displayPins = displayPinsByPort(backpack);
    lcd.connect(4);
    this.#light();
    lcd.bus.start(this.#displayPins[this.#chip.levels]!);
  }

  /** The host has addressed it for writing. */
  start(): void {
    this.#chip.startWrite();
  }

  /** A byte, at the end of its acknowledge, which is when the port changes. */
  write(atNs: number, byte: number): void {
    const chip = this.#chip;
    chip.write(byte);
    const { levels } = chip;
    this.#light();
    this.#lcd.bus.set(atNs, this.#displayPins[levels]!);
    if (chip.watchesInputs) chip.sense(this.#drivenLow(atNs));
  }

  read(atNs: number): number {
    return this.#chip.read(this.#drivenLow(atNs));
  }

  /** Holds a shield's buttons down, by their pins. */
  press(pins: number): void {
    this.#chip.ports![0]!.pressed = pins;
  }

  #light(): void {
    const { backlight, backlightActiveLow, shield } = this.#backpack;
    const isOn = Boolean(this.#chip.levels & backlight) !== backlightActiveLow;
    this.#lcd.backlight = isOn;
    if (!shield) return;
    const { sinks } = this.#chip.ports![0]!;
    const colours = [sinks & shield.red, sinks & shield.green, isOn];
    this.#lcd.light(colours.map((on) => on ? 0xff : 0));
  }

  /** The port pins that the display holds low, which it does only while it is read. */
  #drivenLow(atNs: number): number {
    const lines = this.#lcd.bus.output(atNs) ?? 0xff;
    let port = 0;
    for (const [bit, pin] of this.#backpack.data.entries()) {
      if (!(lines & D4 << bit)) port |= pin;
    }
    return port;
  }
}
