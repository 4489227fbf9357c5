// The instructions that initialise a display, and those that bring it back into step.
import { ENTRY_MODE_INCREMENT, HOME } from "../../runtime/commands.ts";
import type { Bus } from "../../hardware/buses.ts";
import type { Display } from "../../hardware/display.ts";
import type { StartStep, Tables, Waits } from "../../runtime/tables.ts";

export const CLEAR = 0x01;
const DISPLAY_OFF = 0x08;
const FUNCTION_SET_4_BIT = 0x20;
const FUNCTION_SET_8_BIT = 0x30;
const TWO_LINES = 0x08;

/** It also outlasts a Clear that a restart has cut short. */
const POWER_ON_US = 50_000;

export function startSequences({ geometry }: Display, bus: Bus, waits: Waits): Tables["start"] {
  const isNarrow = bus.dataLines === 4;
  const lines = geometry.twoLine ? TWO_LINES : 0;
  const command = (byte: number, waitUs = waits.command): StartStep => ({ byte, waitUs });
  const reset = (byte: number, waitUs = waits.command): StartStep => ({
    byte,
    waitUs,
    isReset: true,
  });
  const functionSet = command((isNarrow ? FUNCTION_SET_4_BIT : FUNCTION_SET_8_BIT) | lines);
  const toFourBits = isNarrow ? [reset(FUNCTION_SET_4_BIT)] : [];
  // Hitachi's initialisation by instruction.
  const resets = [waits.firstReset, waits.reset, waits.command].map((us) =>
    reset(FUNCTION_SET_8_BIT, us)
  );
  const begin = [
    ...resets,
    ...toFourBits,
    functionSet,
    command(DISPLAY_OFF),
    command(CLEAR, waits.clear),
  ];
  // A display that is in step would take two 3s for a change to one line. Out of step, any nibble
  // with a 3 after it may be Home.
  const gentleResets = isNarrow
    ? [resets[0]!, reset(lines << 4, waits.reset), ...resets]
    : resets.map((step) => ({ ...step, byte: functionSet.byte }));
  const entryMode = command(ENTRY_MODE_INCREMENT);
  const mend = [...gentleResets, ...toFourBits, functionSet, entryMode, command(HOME, waits.clear)];
  return { powerOnUs: POWER_ON_US, begin, mend: bus.owned ? mend : [entryMode] };
}
