import { type Dialect, type ExtraCommand, type Settings, settingsIn } from "./dialects.ts";

const DDRAM_SIZE = 80;
const CGRAM_SIZE = 64;
const SPACE = 0x20;
const SECOND_LINE = 0x40;

/** How the 80 bytes of DDRAM are addressed in one-line or two-line mode. */
interface LineMode {
  /** The cells in the ring of each line. */
  readonly length: number;
  /** By address: the byte of DDRAM. Undefined addresses fold as they do in MAME. */
  readonly cell: Uint8Array;
  /** By byte of DDRAM: its address. */
  readonly address: Uint8Array;
}

function lineMode(length: number): LineMode {
  const cellAt = (address: number): number => {
    const onSecondLine = length < DDRAM_SIZE && address >= SECOND_LINE;
    return (onSecondLine ? address - SECOND_LINE + length : address) % DDRAM_SIZE;
  };
  const addressOf = (cell: number): number => cell < length ? cell : cell - length + SECOND_LINE;
  return {
    length,
    cell: Uint8Array.from({ length: 128 }, (_, address) => cellAt(address)),
    address: Uint8Array.from({ length: DDRAM_SIZE }, (_, cell) => addressOf(cell)),
  };
}

const ONE_LINE = lineMode(80);
const TWO_LINES = lineMode(40);

/** An HD44780 at byte level, as its power-on reset leaves it. It has no pins and no time. */
export class Controller {
  /** In two-line mode the second line starts at 40. */
  readonly ddram = new Uint8Array(DDRAM_SIZE).fill(SPACE);
  readonly cgram = new Uint8Array(CGRAM_SIZE);
  /** 1 for each byte of CGRAM that has been written. The reset does not set the others. */
  readonly cgramWritten = new Uint8Array(CGRAM_SIZE);
  inCgram = false;
  /** The byte of DDRAM or CGRAM that the address counter points to. */
  position = 0;
  /** Net shifts to the left, modulo 80. */
  #shift = 0;
  increment = true;
  entryShift = false;
  display = false;
  cursor = false;
  blink = false;
  eightBit = true;
  /** Whether any Function Set has come. */
  functionIsSet = false;
  #fontBit = false;
  #mode = ONE_LINE;
  /** The data register. A read returns what it held beforehand. */
  #buffer = 0;
  /** On its own I2C, a controller takes whole bytes whatever Function Set says. */
  isSerial = false;
  readonly dialect: Dialect;
  readonly settings: Settings;
  /** False if it was set up before the trace starts. */
  knowsSettings = true;
  /** Data goes to a memory that is not emulated. */
  divertsData = false;

  constructor(dialect: Dialect) {
    this.dialect = dialect;
    this.settings = { ...dialect.atPowerOn };
  }

  /** What a command is now, if an HD44780 would take it otherwise. */
  extraCommand(byte: number): ExtraCommand | undefined {
    for (const command of this.dialect.commands) {
      const isInTable = command.table === undefined || command.table === this.settings.table;
      if (isInTable && (byte & command.mask) === command.value) return command;
    }
  }

  get twoLine(): boolean {
    return this.#mode === TWO_LINES;
  }

  get tallFont(): boolean {
    return this.#fontBit && !this.twoLine;
  }

  get lineLength(): number {
    return this.#mode.length;
  }

  get displayShift(): number {
    return this.#shift === 0 ? 0 : this.#shift % this.#mode.length;
  }

  get addressCounter(): number {
    return this.inCgram ? this.position : this.#mode.address[this.position]!;
  }

  /** Where in CGRAM the rows of a slot's code start. A 5x10 glyph takes two slots. */
  glyphAddress(code: number): number {
    return (code & (this.tallFont ? 6 : 7)) * 8;
  }

  isDefinedAddress(address: number): boolean {
    return this.#mode.address[this.#mode.cell[address]!] === address;
  }

  write(rs: number, byte: number): void {
    if (!rs) return this.#execute(byte);
    if (this.divertsData) return;
    this.#buffer = byte;
    if (this.inCgram) {
      this.cgram[this.position] = byte;
      this.cgramWritten[this.position] = 1;
    } else {
      this.ddram[this.position] = byte;
      if (this.entryShift) this.#shiftDisplay(this.increment);
    }
    this.#step(this.increment);
  }

  /** What a data read would return, with no effect. */
  get readBuffer(): number {
    return this.#buffer;
  }

  readData(): number {
    const byte = this.#buffer;
    this.#step(this.increment);
    this.#prefetch();
    return byte;
  }

  #execute(byte: number): void {
    const extra = this.extraCommand(byte);
    if (extra) Object.assign(this.settings, settingsIn(extra, byte));
    if (extra?.divertsData) this.divertsData = true;
    if (!extra?.name) this.#executeUsual(byte);
  }

  #executeUsual(byte: number): void {
    if (byte & 0x80) { // 1AAA AAAA: Set DDRAM Address
      this.#setAddress(false, this.#mode.cell[byte & 0x7f]!);
    } else if (byte & 0x40) { // 01AA AAAA: Set CGRAM Address
      this.#setAddress(true, byte & 0x3f);
    } else if (byte & 0x20) { // 001 DL N F --: Function Set
      this.functionIsSet = true;
      this.eightBit = this.isSerial || (byte & 0x10) !== 0;
      this.#mode = byte & 0x08 ? TWO_LINES : ONE_LINE;
      this.#fontBit = (byte & 0x04) !== 0;
    } else if (byte & 0x10) { // 0001 S/C R/L --: Cursor or Display Shift
      if (byte & 0x08) return this.#shiftDisplay(!(byte & 0x04));
      this.#step((byte & 0x04) !== 0);
      if (!this.inCgram) this.#prefetch();
    } else if (byte & 0x08) { // 0000 1 D C B: Display Control
      this.display = (byte & 0x04) !== 0;
      this.cursor = (byte & 0x02) !== 0;
      this.blink = (byte & 0x01) !== 0;
    } else if (byte & 0x04) { // 0000 01 I/D S: Entry Mode Set
      this.increment = (byte & 0x02) !== 0;
      this.entryShift = (byte & 0x01) !== 0;
    } else if (byte !== 0) { // 0000 001-: Return Home; 0000 0001: Clear Display
      if (byte === 1) {
        this.ddram.fill(SPACE);
        this.increment = true;
      }
      this.#shift = 0;
      this.#setAddress(false, 0);
    }
  }

  #setAddress(inCgram: boolean, position: number): void {
    this.divertsData = false;
    this.inCgram = inCgram;
    this.position = position;
    this.#prefetch();
  }

  #prefetch(): void {
    this.#buffer = (this.inCgram ? this.cgram : this.ddram)[this.position]!;
  }

  #step(up: boolean): void {
    const last = (this.inCgram ? CGRAM_SIZE : DDRAM_SIZE) - 1;
    const at = this.position;
    if (up) this.position = at === last ? 0 : at + 1;
    else this.position = at === 0 ? last : at - 1;
  }

  #shiftDisplay(left: boolean): void {
    this.#shift = (this.#shift + (left ? 1 : DDRAM_SIZE - 1)) % DDRAM_SIZE;
  }
}
