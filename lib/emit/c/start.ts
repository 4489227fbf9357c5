// The C that initialises a display, and that mends it.
import { hexByte } from "../../base/wording.ts";
import type { Program } from "../../compile/program.ts";
import { CLEAR } from "../../hardware/families.ts";
import type { StartStep, Tables } from "../../runtime/tables.ts";
import { type CWriter, unsignedType } from "./writer.ts";

/** templates/c/mend/power.h waits in so many parts. */
const POWER_PARTS = 50;

export function writeInitialisation(c: CWriter, { tables, bus }: Program): void {
  const { start, waitUs } = tables;
  const longest = Math.max(start.powerOnUs, ...start.begin.map((step) => step.waitUs));
  const resetWaits = start.begin.filter(({ isReset }) => isReset).map((step) => step.waitUs);
  c.template("bus/wait_ms", {
    reset_ms: inMs(Math.max(0, ...resetWaits)),
    type: unsignedType(inMs(longest)),
  });
  const script = start.mend.map((step) => scriptEntry(step, tables));
  c.template("mend/script", { script, count: script.length });
  if (bus.busyFlag) c.template("pace/try_busy_flag", { clear_ms: inMs(waitUs.clear) });
  const steps = start.begin.flatMap((step) =>
    bus.busyFlag && step.byte === CLEAR && !step.isReset
      ? [`UI_RT_EACH_CHIP ui_rt_send_and_try_flag(${hexByte(CLEAR)});`]
      : statementsOf(step, tables)
  );
  c.template("bus/initialise", { steps: [`ui_rt_wait_ms(${inMs(start.powerOnUs)});`, ...steps] });
}

export function writeMending(c: CWriter, { port, serial, ownsBus, start }: Tables): void {
  if (port) c.template("mend/i2c", { port_at: port.portByteAt });
  if (serial) c.template("mend/serial");
  if (port || serial) {
    c.template("mend/power", { part_ms: inMs(start.powerOnUs / POWER_PARTS) });
  }
  c.template(ownsBus ? "mend/own_bus" : "mend/driver");
  c.template("mend/mend");
}

function inMs(us: number): number {
  return Math.ceil(us / 1000);
}

function bitsOf({ byte, isReset }: StartStep, { dataLines }: Tables): string {
  return hexByte(isReset && dataLines === 4 ? byte >> 4 : byte);
}

/** 0 for a wait that sending a byte covers. */
function waitMsOf(step: StartStep, { waitUs }: Tables): number {
  return step.isReset || step.waitUs >= waitUs.reset ? inMs(step.waitUs) : 0;
}

function statementsOf(step: StartStep, tables: Tables): string[] {
  if (step.isReset) return [`ui_rt_reset(${bitsOf(step, tables)});`];
  const send = `UI_RT_EACH_CHIP ui_rt_send(0, ${bitsOf(step, tables)});`;
  const ms = waitMsOf(step, tables);
  return ms > 0 ? [send, `ui_rt_wait_ms(${ms});`] : [send];
}

function scriptEntry(step: StartStep, tables: Tables): string {
  return `{${bitsOf(step, tables)}, ${step.isReset ? "UI_RT_AS_RESET | " : ""}${
    waitMsOf(step, tables)
  }},`;
}
