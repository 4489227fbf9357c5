// The instructions that initialise a display, and those that bring it back into step.
import { ENTRY_MODE_INCREMENT } from "../../runtime/commands.ts";
import type { Bus } from "../../hardware/buses.ts";
import type { Display } from "../../hardware/display.ts";
import { CLEAR, DISPLAY_OFF, HOME } from "../../hardware/families.ts";
import type { StartStep, Tables, Waits } from "../../runtime/tables.ts";

const FUNCTION_SET_4_BIT = 0x20;
const FUNCTION_SET_8_BIT = 0x30;
const TWO_LINES = 0x08;

const ZEROS_TO_RESYNC = 5;

/** The steps from any state of the nibbles to a Function Set that has been taken. */
interface Resync {
  readonly begin: StartStep[];
  /** The same, but a display that is in step shows no change. */
  readonly gentle: StartStep[];
}

export function startSequences(display: Display, bus: Bus, waits: Waits): Tables["start"] {
  const { geometry, family } = display;
  const command = (byte: number, waitUs = waits.command): StartStep => ({ byte, waitUs });
  const width = bus.dataLines === 4 ? FUNCTION_SET_4_BIT : FUNCTION_SET_8_BIT;
  const functionSet = command(width | (geometry.twoLine ? TWO_LINES : 0));
  const hasPins = bus.backpack?.chip !== "i2c";
  const resync = RESYNCS[hasPins ? family.resync : "none"](functionSet, bus.dataLines, waits);

  const longWaits = new Map([[DISPLAY_OFF, family.settleUs], [CLEAR, waits.clear], [
    HOME,
    waits.clear,
  ]]);
  const start = family.start(functionSet.byte, bus.drive!).map((byte) =>
    command(byte, longWaits.get(byte))
  );
  const begin = [...resync.begin, ...start];
  // Mending leaves out what blanks the display.
  const setUp = start.filter(({ byte }) => !longWaits.has(byte));
  const entryMode = command(ENTRY_MODE_INCREMENT);
  const mend = [...resync.gentle, ...setUp, entryMode, command(HOME, waits.clear)];
  return { powerOnUs: family.powerOnUs, begin, mend: bus.owned ? mend : [entryMode] };
}

function pulse(byte: number, waitUs: number): StartStep {
  return { byte, waitUs, isReset: true };
}

/** Hitachi's initialisation by instruction. */
function threes(functionSet: StartStep, dataLines: number, waits: Waits): Resync {
  const resets = [waits.firstReset, waits.reset, waits.command].map((us) =>
    pulse(FUNCTION_SET_8_BIT, us)
  );
  if (dataLines === 8) {
    const gentleResets = resets.map((step) => ({ ...step, byte: functionSet.byte }));
    return { begin: [...resets, functionSet], gentle: [...gentleResets, functionSet] };
  }
  const begin = [...resets, pulse(FUNCTION_SET_4_BIT, waits.command), functionSet];
  // A display that is in step would take two 3s for a change to one line. Out of step, any nibble
  // with a 3 after it may be Home.
  const lines = functionSet.byte & TWO_LINES;
  return { begin, gentle: [resets[0]!, pulse(lines << 4, waits.reset), ...begin] };
}

/** After five zeros, a 2 ends a Home or starts 4-bit mode. The nibbles are in step either way. */
function zeros(functionSet: StartStep, dataLines: number, waits: Waits): Resync {
  const { byte } = functionSet;
  const zero = pulse(0, waits.command);
  const toFourBits = pulse(
    FUNCTION_SET_4_BIT | (dataLines === 8 ? byte & TWO_LINES : 0),
    waits.clear,
  );
  const inNibbles = [byte & 0xf0, byte << 4 & 0xf0].map((bits) => pulse(bits, waits.command));
  const last = dataLines === 4 ? [functionSet] : inNibbles;
  const begin = [...Array<StartStep>(ZEROS_TO_RESYNC).fill(zero), toFourBits, ...last];
  return { begin, gentle: begin };
}

/** On the controller's own I2C, each transfer starts in step. */
function none(functionSet: StartStep): Resync {
  return { begin: [functionSet], gentle: [functionSet] };
}

const RESYNCS = { threes, zeros, none };
