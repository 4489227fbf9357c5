import { hexByte } from "../../base/wording.ts";
import type { Chip } from "../controller/chip.ts";
import type { I2cTarget } from "./i2c_target.ts";
import type { LcdModule } from "./lcd_module.ts";

// The bits of a control byte.
const CO = 0x80; // one byte follows, and then another control byte
const RS = 0x40;

/** The I2C interface of an ST7032 or an AiP31068. */
export class SerialInterface implements I2cTarget {
  readonly #lcd: LcdModule;
  readonly #chip: Chip;
  /** Undefined while the next byte is a control byte. */
  #control?: number | undefined;

  constructor(lcd: LcdModule) {
    this.#lcd = lcd;
    this.#chip = lcd.chips[0]!;
    this.#chip.controller.isSerial = true;
    lcd.connect(8);
  }

  start(): void {
    this.#control = undefined;
  }

  write(atNs: number, byte: number): void {
    const control = this.#control;
    this.#lcd.bus.changedAtNs = atNs;
    if (control === undefined) {
      this.#control = byte;
      return;
    }
    if (control & CO) this.#control = undefined;
    if (control & ~(CO | RS)) {
      this.#chip.record({ kind: "controlByte", atNs, detail: hexByte(control) });
    }
    this.#chip.pulses++;
    this.#chip.transfer(atNs, control & RS ? 1 : 0, false, byte);
  }

  read(atNs: number): number {
    this.#chip.record({ kind: "serialRead", atNs });
    return 0xff;
  }
}
