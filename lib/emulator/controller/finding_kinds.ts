/** What can be found. Several kinds share a rule where their causes differ. */
interface Kind {
  readonly rule: string;
  /** What happened. */
  readonly fact: string;
  /** Its likely cause, or what mends it. */
  readonly advice: string;
  /** For `busy`: whether the controller ignored the transfer. */
  readonly lost?: boolean;
  /** No initialisation undoes it. */
  readonly isLasting?: boolean;
}

const RESET_WAITS = "4.1 ms after the first, 100 µs after the second, and 62 µs after the rest";

const KINDS = {
  powerOn: {
    rule: "powerOn",
    fact: "The first write came too soon after power-on",
    advice:
      "Wait 50 ms, or 500 for an OLED, before you initialise the display: in a sketch, put delay(50) before " +
      "lcd.begin(). If it had power before time 0, as behind a bootloader, give --powered-ms.",
  },
  busyLong: {
    rule: "busy",
    fact: "A transfer came while Clear or Home was still running",
    advice:
      "The delay after Clear or Home is too short, so what follows is lost. 2.2 ms covers slow modules, and 6.2 ms an OLED.",
    lost: true,
  },
  busy: {
    rule: "busy",
    fact: "A transfer came while the one before was still running",
    advice: "The delay after each byte is too short, so bytes are lost. 62 µs covers slow modules.",
    lost: true,
  },
  busyStream: {
    rule: "busy",
    fact: "Bytes came over I2C faster than the display takes them, and were lost",
    advice:
      "A stream is safe to 145 kHz on an AiP31068, and 315 kHz on an ST7032. Lower the clock, " +
      "or send each byte in a transfer of its own.",
    lost: true,
  },
  busyNibble: {
    rule: "busy",
    fact: "A nibble came while the one before was still running, and was lost",
    advice: "Until 4-bit mode is set, each nibble is a whole instruction and needs its own wait. " +
      `Send 3, 3, 3, 2 singly, with ${RESET_WAITS}.`,
    lost: true,
  },
  busyReset: {
    rule: "busy",
    fact: "A Function Set came while the one before was still running, and was lost",
    advice: `Each step of the initialisation needs its own wait: ${RESET_WAITS}.`,
    lost: true,
  },
  marginalAfterData: {
    rule: "busy",
    fact: "A transfer came before the address counter had moved on from the data before it",
    advice: "It was accepted, but the timing is marginal, and a real module may misplace it. " +
      "62 µs after each byte covers slow modules.",
    lost: false,
  },
  marginalAfterPoll: {
    rule: "busy",
    fact: "A transfer came too soon after the busy flag dropped",
    advice: "It was accepted, but the timing is marginal. Wait 3 µs after the flag drops.",
    lost: false,
  },
  eHigh: {
    rule: "eHigh",
    fact: "E was high too briefly",
    advice: "Add a delay of 1 µs between raising and lowering E.",
  },
  eLow: {
    rule: "eLow",
    fact: "E was low too briefly",
    advice: "Add a delay of 1 µs after lowering E.",
  },
  eCycle: {
    rule: "eCycle",
    fact: "Two pulses of E were too close",
    advice: "Add a delay of 1 µs between the two halves of a byte.",
  },
  rsSetup: {
    rule: "rsSetup",
    fact: "RS or R/W changed too late before E rose",
    advice:
      "Set RS and R/W first, and raise E in a later port write or I2C byte. Or are RS and E swapped?",
  },
  controlWhileEnabled: {
    rule: "rsSetup",
    fact: "RS or R/W changed while E was high",
    advice:
      "Both must be steady from before E rises until after it falls. Set them while E is low. " +
      "Or are RS and E swapped?",
  },
  rsHold: {
    rule: "rsHold",
    fact: "RS or R/W changed too soon after E fell",
    advice:
      "Lower E by itself, and change RS and R/W later. A PCF8574 powers up with all three high.",
  },
  dataSetup: {
    rule: "dataSetup",
    fact: "The data lines changed too late before E fell",
    advice: "Set the data lines before you raise E.",
  },
  dataHold: {
    rule: "dataHold",
    fact: "The data lines changed too soon after E fell",
    advice: "Lower E by itself, and change the data in a later port write or I2C byte.",
  },
  outOfStep: {
    rule: "outOfStep",
    fact: "The two halves of a byte differ in RS or R/W, so the nibbles are out of step",
    advice:
      "A pulse of E was lost or added: by noise, a write while busy, a read of one nibble only, or a " +
      "restart. Initialise with the single nibbles 3, 3, 3, 2.",
  },
  halfByte: {
    rule: "outOfStep",
    fact: "Half a byte was sent and the other half never came",
    advice: "The nibbles are out of step, or the capture stops in the middle of a byte.",
  },
  narrowBus: {
    rule: "outOfStep",
    fact: "Data was sent on four lines to a display in 8-bit mode",
    advice:
      "It was never switched to 4-bit mode: initialise with the single nibbles 3, 3, 3, 2. If the " +
      "capture starts after the initialisation, use --running.",
  },
  undefinedAddress: {
    rule: "undefinedAddress",
    fact: "An address was set that DDRAM does not have",
    advice:
      "Two-line mode has 0x00-0x27 and 0x40-0x67, one-line mode 0x00-0x4F. Check the row offsets, the " +
      "column, and the N bit of Function Set.",
  },
  addressBeforeSetUp: {
    rule: "undefinedAddress",
    fact: "Before any Function Set, an address was set that DDRAM does not have",
    advice:
      "E probably fell while the pins were being set up, with the data lines still high. Keep " +
      "E low until then, or initialise with 3, 3, 3 afterwards. If the capture starts after the " +
      "initialisation, use --running.",
  },
  textInCgram: {
    rule: "textInCgram",
    fact: "What looks like text was written into CGRAM",
    advice: "After loading a glyph, set a DDRAM address (setCursor) before you print.",
    isLasting: true,
  },
  slotNotLoaded: {
    rule: "slotNotLoaded",
    fact: "A glyph slot was shown that was never fully loaded",
    advice: "Load all eight rows (createChar) after every power-on.",
  },
  lineBreak: {
    rule: "slotNotLoaded",
    fact: "A line break was printed, which shows slot 2 or 5",
    advice: "A display has no line breaks: use print, not println, and set the cursor.",
  },
  staleRead: {
    rule: "staleRead",
    fact: "Data was read straight after a write, which gives stale data",
    advice: "Set the address again before you read.",
  },
  controlByte: {
    rule: "controlByte",
    fact: "A transfer has a control byte that is none",
    advice: "Start each with 0x00 or 0x80 for a command, or with 0x40 or 0xC0 for data.",
  },
  serialRead: {
    rule: "controlByte",
    fact: "The display was read, which it cannot be on its own I2C",
    advice: "A read can lock the bus. Wait, in place of polling the busy flag.",
  },
  boosterOverVoltage: {
    rule: "harmfulSetting",
    fact: "The booster was switched on with a supply above 3.5 V",
    advice: "That can destroy the module. Clear bit 2 of the command 0x5x, or run it at 3.3 V.",
    isLasting: true,
  },
  noFollower: {
    rule: "blankSetting",
    fact: "The voltage follower is off, so the glass stays blank",
    advice:
      "An ST7032 needs 39 14 73 56 6C 38, or at 5 V 52 for 56. If the display is a Grove or " +
      "the like, give --controller aip31068.",
  },
  noBooster: {
    rule: "blankSetting",
    fact: "The booster is off, so at this supply the glass stays blank",
    advice: 'Set bit 2 of the command 0x5x. In a project, write "volts: 3.3".',
  },
  noText: {
    rule: "blankSetting",
    fact: "The display was left in graphics mode, or with its power off",
    advice: "Send 0x17. Some of an HD44780's shift commands mean this to a WS0010.",
  },
  iconData: {
    rule: "wrongTable",
    fact: "Data went to the icon memory",
    advice:
      "If it is a glyph, send Function Set 0x38 first: in the second table, 0x40 to 0x7F are " +
      "no CGRAM addresses.",
  },
  otherFontTable: {
    rule: "wrongTable",
    fact: "Another font table than the Japanese one was chosen",
    advice:
      "Codes above 0x7F are not shown as the display has them. Clear bits 0 and 1 of Function Set.",
  },
  oddHome: {
    rule: "wrongTable",
    fact: "The command 0x03 was sent",
    advice: "On a WS0010, Home is 0x02 only. To start, send five nibbles of 0 in place of 3, 3, 3.",
  },
  secondTable: {
    rule: "wrongController",
    fact: "The commands look like those for an ST7032",
    advice: "Give --controller st7032. An AiP31068 has no second table, and takes them for others.",
    isLasting: true,
  },
} satisfies Record<string, Kind>;

export type FindingKind = keyof typeof KINDS;

export const FINDING_KINDS: Readonly<Record<FindingKind, Kind>> = KINDS;
