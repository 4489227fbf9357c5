import type { Controller } from "./controller.ts";
import { DIALECTS } from "./dialects.ts";
import type { Glass } from "./glass.ts";

/** What a display holds. */
export interface DisplayState {
  /** The code behind each cell of the glass, even while the display is off. */
  readonly rows: number[][];
  /** 64 bytes; null where nothing was written. */
  readonly cgram: (number | null)[];
  /** The bytes of each line: two of 40, or one of 80. */
  readonly ddram: number[][];
  /** An address in the memory that `addressTarget` names. */
  readonly addressCounter: number;
  /** Where the next data goes. */
  readonly addressTarget: "ddram" | "cgram";
  /** Net shifts to the left, modulo the length of a line. */
  readonly displayShift: number;
  /** The D bit of Display Control. */
  readonly display: boolean;
  /** The C bit of Display Control. */
  readonly cursor: boolean;
  /** The B bit of Display Control. */
  readonly blink: boolean;
  /** The I/D bit of Entry Mode Set. */
  readonly increment: boolean;
  /** The S bit of Entry Mode Set. */
  readonly entryShift: boolean;
  /** From the DL bit of Function Set. */
  readonly interfaceBits: 4 | 8;
  /** The N bit of Function Set. */
  readonly twoLine: boolean;
  /** On an ST7032 only. */
  readonly st7032?: St7032Settings;
}

/** What the commands of an ST7032's second table have set. */
export interface St7032Settings {
  /** 0 to 63. */
  readonly contrast: number;
  /** Whether the supply is doubled. */
  readonly booster: boolean;
  /** Whether the icons are on. */
  readonly icons: boolean;
  /** Whether the voltage follower is on. */
  readonly follower: boolean;
  /** Its gain, 0 to 7. */
  readonly followerRatio: number;
  /** Of the glass's drive. */
  readonly bias: "1/4" | "1/5";
  /** 0 to 7. */
  readonly oscillator: number;
  /** The one that is in use: 0 or 1. */
  readonly instructionTable: number;
}

function st7032Of({ settings }: Controller): St7032Settings {
  const { contrastHigh = 0, contrastLow = 0, gain = 0, oscillator = 0, table = 0 } = settings;
  return {
    contrast: contrastHigh << 4 | contrastLow,
    booster: settings.booster === 1,
    icons: settings.icons === 1,
    follower: settings.follower === 1,
    followerRatio: gain,
    bias: settings.bias === 1 ? "1/4" : "1/5",
    oscillator,
    instructionTable: table,
  };
}

export function stateOf(glass: Glass, controller: Controller): DisplayState {
  const { addressCounter, displayShift, display, cursor, blink } = controller;
  const { increment, entryShift, twoLine } = controller;
  const ddram = [...controller.ddram];
  return {
    rows: glass.allCodes(),
    cgram: [...controller.cgram].map((byte, i) => controller.cgramWritten[i] ? byte : null),
    ddram: twoLine ? [ddram.slice(0, 40), ddram.slice(40)] : [ddram],
    addressCounter,
    addressTarget: controller.inCgram ? "cgram" : "ddram",
    displayShift,
    display,
    cursor,
    blink,
    increment,
    entryShift,
    interfaceBits: controller.eightBit ? 8 : 4,
    twoLine,
    ...controller.dialect === DIALECTS.st7032 ? { st7032: st7032Of(controller) } : {},
  };
}
