import { quote } from "../../base/wording.ts";
import type { LcdModule } from "../bus/lcd_module.ts";
import type { Lines } from "./lines.ts";
import { isFunctionSet, type Played } from "./reader.ts";

const FORM = 'Write commands and data in hex, as in "C:80 D:41 42", and a wait in µs as "W:2000".';
export const BYTE_LIST_LINE = /^[ \t]*[cdwe]: ?[\da-f]/im;
const COMMENT = /(#|\/\/).*/;
const WAIT = /^w:(\d{1,12}(?:\.\d+)?)$/i;
const CONTROLLER = /^e:([12])$/i;
/** `C:80`, or its two parts by themselves. */
const BYTE = /^(?:([cd]):)?(?:(?:0x)?([\da-f]{2}))?$/i;

/**
 * Reads `C:80 D:41`. Each byte waits for the one before it, unless `W:` gives the wait. A list that
 * does not start with Function Set is taken to be for a display that is initialised already.
 */
export function readByteList(lines: Lines, lcd: LcdModule): Played {
  const reader = new ByteListReader(lines, lcd);
  lines.forEach((line) => reader.readLine(line));
  return { endNs: reader.endNs };
}

class ByteListReader {
  readonly #lines: Lines;
  readonly #lcd: LcdModule;
  #controller = 0;
  #rs?: number;
  #nowNs = 0;
  #waitNs?: number;
  #connected = false;

  constructor(lines: Lines, lcd: LcdModule) {
    this.#lines = lines;
    this.#lcd = lcd;
  }

  get endNs(): number {
    return this.#nowNs + (this.#waitNs ?? 0);
  }

  readLine(line: string): void {
    const words = line.replace(COMMENT, "").split(/[\s,;]+/).filter(Boolean);
    for (const word of words) this.#readWord(word);
    const bareKind = line.trimEnd().slice(-2);
    if (/^[cd]:$/i.test(bareKind) && bareKind === words.at(-1)) {
      throw this.#lines.error(`This line is cut short\n${FORM}`, bareKind);
    }
  }

  #readWord(word: string): void {
    const wait = word.match(WAIT);
    if (wait) {
      this.#waitNs = (this.#waitNs ?? 0) + Number(wait[1]) * 1000;
      return;
    }
    const controller = Number(word.match(CONTROLLER)?.[1]);
    if (controller <= this.#lcd.chips.length) {
      this.#controller = controller - 1;
      return;
    }
    const [isByte, kind, digits] = word.match(BYTE) ?? [];
    if (kind) this.#rs = kind.toUpperCase() === "D" ? 1 : 0;
    if (!isByte || this.#rs === undefined) {
      throw this.#lines.error(`Cannot read ${quote(word)}\n${FORM}`, word);
    }
    if (digits) this.#send(this.#rs, parseInt(digits, 16));
  }

  #send(rs: number, byte: number): void {
    if (!this.#connected) {
      this.#connected = true;
      if (!isFunctionSet({ rs, byte })) this.#lcd.running = true;
      this.#lcd.connect(8);
    }
    const chip = this.#lcd.chips[this.#controller]!;
    if (this.#waitNs === undefined) this.#nowNs = Math.max(this.#nowNs, chip.readyAtNs);
    else this.#nowNs += this.#waitNs;
    this.#waitNs = undefined;
    chip.pulses++;
    chip.transfer(this.#nowNs, rs, false, byte);
  }
}
