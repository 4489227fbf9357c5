import { formatTime } from "./timing.ts";

/** Something that the host did outside the datasheet, or that cannot be what it meant. */
export interface Finding {
  /** A stable name, such as `busy` or `rsSetup`. docs/emulator.md lists them. */
  readonly rule: string;
  /** When it first happened, in nanoseconds. */
  readonly atNs: number;
  /** What happened, on the first line, and its likely cause on the second. */
  readonly message: string;
  /** For a timing rule: the time that was seen on that first occasion. */
  readonly measuredNs?: number;
  /** For a timing rule: the least time that the datasheet allows. */
  readonly requiredNs?: number;
  /** How often it happened. */
  readonly count: number;
}

/** By kind: the rule, what happened, and the likely cause. */
const KINDS = {
  powerOn: [
    "powerOn",
    "The first write came too soon after power-on",
    "Wait 50 ms before you initialise the display. Ignore this if it had power before time 0.",
  ],
  busyLong: [
    "busy",
    "A transfer came while Clear or Home was still running",
    "The delay after Clear or Home is too short, so what follows is lost. 2.2 ms covers slow modules.",
  ],
  busy: [
    "busy",
    "A transfer came while the one before was still running",
    "The delay after each byte is too short, so bytes are lost. 62 µs covers slow modules.",
  ],
  eHigh: ["eHigh", "E was high too briefly", "Add a delay of 1 µs between raising and lowering E."],
  eLow: ["eLow", "E was low too briefly", "Add a delay of 1 µs after lowering E."],
  eCycle: [
    "eCycle",
    "Two pulses of E were too close",
    "Add a delay of 1 µs between the two halves of a byte.",
  ],
  rsSetup: [
    "rsSetup",
    "RS or R/W changed too late before E rose",
    "Set RS and R/W first, and raise E in a later port write or I2C byte. Or are RS and E swapped?",
  ],
  rsHold: [
    "rsHold",
    "RS or R/W changed too soon after E fell",
    "Lower E by itself, and change RS and R/W later. A PCF8574 powers up with all three high.",
  ],
  dataSetup: [
    "dataSetup",
    "The data lines changed too late before E fell",
    "Set the data lines before you raise E.",
  ],
  dataHold: [
    "dataHold",
    "The data lines changed too soon after E fell",
    "Lower E by itself, and change the data in a later port write or I2C byte.",
  ],
  outOfStep: [
    "outOfStep",
    "The two halves of a byte differ in RS or R/W, so the nibbles are out of step",
    "A pulse of E was lost or added: by noise, a write while busy, a read of one nibble only, or a " +
    "restart. Initialise with the single nibbles 3, 3, 3, 2.",
  ],
  halfByte: [
    "outOfStep",
    "Half a byte was sent and the other half never came",
    "The nibbles are out of step, or the capture stops in the middle of a byte.",
  ],
  narrowBus: [
    "outOfStep",
    "Data was sent on four lines to a display in 8-bit mode",
    "It was never switched to 4-bit mode: initialise with the single nibbles 3, 3, 3, 2. If the " +
    "capture starts after the initialisation, use --running.",
  ],
  undefinedAddress: [
    "undefinedAddress",
    "An address was set that DDRAM does not have",
    "Two-line mode has 0x00-0x27 and 0x40-0x67, one-line mode 0x00-0x4F. Check the row offsets, the " +
    "column, and the N bit of Function Set.",
  ],
  textInCgram: [
    "textInCgram",
    "What looks like text was written into CGRAM",
    "After loading a glyph, set a DDRAM address (setCursor) before you print.",
  ],
  slotNotLoaded: [
    "slotNotLoaded",
    "A glyph slot was shown that was never fully loaded",
    "Load all eight rows (createChar) after every power-on.",
  ],
  lineBreak: [
    "slotNotLoaded",
    "A line break was printed, which shows slot 2 or 5",
    "A display has no line breaks: use print, not println, and set the cursor.",
  ],
  staleRead: [
    "staleRead",
    "Data was read straight after a write, which gives stale data",
    "Set the address again before you read.",
  ],
} as const;

export type FindingKind = keyof typeof KINDS;

/** Keeps the first finding of each kind and counts the repeats, so memory stays flat. */
export class Findings {
  readonly #found = new Map<FindingKind, { first: Omit<Finding, "count">; count: number }>();

  add(kind: FindingKind, atNs: number, detail = "", figures = {}): void {
    const group = this.#found.get(kind);
    if (group) return void group.count++;
    const [rule, fact, cause] = KINDS[kind];
    const message = `${fact}${detail && `: ${detail}`}\n${cause}`;
    this.#found.set(kind, {
      first: { rule, atNs: Math.round(atNs), message, ...figures },
      count: 1,
    });
  }

  tooShort(kind: FindingKind, atNs: number, measuredNs: number, requiredNs: number): void {
    if (this.#found.has(kind)) return this.add(kind, atNs);
    const detail = `measured ${formatTime(measuredNs)}, required ${formatTime(requiredNs)}`;
    this.add(kind, atNs, detail, { measuredNs: Math.round(measuredNs), requiredNs });
  }

  list(): Finding[] {
    return [...this.#found.values()].map(({ first, count }) => ({ ...first, count }))
      .sort((a, b) => a.atNs - b.atNs);
  }
}
