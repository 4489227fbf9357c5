// The constants that say how a display is reached, and the files of the runtime that use them.
import { indices } from "../../base/lists.ts";
import { hexByte } from "../../base/wording.ts";
import { WAKE_US } from "../../runtime/colour.ts";
import { DISPLAY_ON, ENTRY_MODE_INCREMENT } from "../../runtime/commands.ts";
import { KEYS } from "../../runtime/menus/codes.ts";
import type { PortMap, StartStep, Tables } from "../../runtime/tables.ts";
import { bytesOf, namedTuple, stringOf, tupleOf } from "./literal.ts";

/** As templates/python/writer.py has it. */
const NIBBLE = 0x200;

export function busFiles({ ownsBus, port, serial, colours }: Tables): string[] {
  if (!ownsBus) return ["driver"];
  if (!port && !serial) return ["sleep", "pins"];
  return ["sleep", "i2c", port ? "backpack" : "serial", ...colours ? ["colours"] : [], "ui_on_i2c"];
}

export function busConstants(tables: Tables): string[] {
  const { ownsBus, waitUs, start, dataLines, port, serial } = tables;
  const modes = [ENTRY_MODE_INCREMENT, DISPLAY_ON].map((byte) => ({
    byte,
    waitUs: waitUs.command,
  }));
  const stepOf = ({ byte, waitUs, isReset }: StartStep): string =>
    `${hexByte(isReset && dataLines === 4 ? byte | NIBBLE : byte)}, ${waitUs}`;
  const lines = [
    `_COMMAND_US = const(${waitUs.command})`,
    `_DATA_US = const(${waitUs.data})`,
    "# The commands that start the display and that mend it, each followed by its microseconds.",
    ...namedTuple("_BEGIN", [...ownsBus ? start.begin : [], ...modes].map(stepOf)),
    ...namedTuple("_MEND", start.mend.map(stepOf)),
  ];
  if (ownsBus) lines.push(`_POWER_ON_US = const(${start.powerOnUs})`);
  const i2c = port ?? serial;
  if (!i2c) return ownsBus ? [...lines, `_DATA_LINES = const(${dataLines})`] : lines;
  lines.push(
    `ADDRESS = ${hexByte(i2c.address)}`,
    `_MAX_BYTES = const(${i2c.maxBytes})`,
    `_LONG_US = const(${waitUs.reset})  # the least wait that the bus's own pace does not cover`,
  );
  if (serial) {
    lines.push(`_PACE = ${stringOf(serial.pace)}`, `_PAUSE_US = const(${serial.pauseUs})`);
  }
  return [...lines, ...colourConstants(tables), ...port ? portConstants(port) : []];
}

function portConstants(port: PortMap): string[] {
  const { rs, e, data, backlight, backlightActiveLow, setUp, portByteAt, lead, idleBytes } = port;
  const pinsOf = (nibble: number): number =>
    data.reduce((pins, mask, bit) => nibble >> bit & 1 ? pins | mask : pins, 0);
  let at = 0;
  const transfers = setUp.map((bytes) =>
    tupleOf(bytes.map((byte) => at++ === portByteAt ? "pins" : hexByte(byte)))
  );
  return [
    `_IDLE_BYTES = const(${idleBytes})`,
    "# The backpack's pins, as masks of its port byte.",
    `_RS = const(${hexByte(rs)})`,
    `_E = const(${hexByte(e)})`,
    `_LIGHT = const(${hexByte(backlight)})`,
    `_LIGHT_ON = const(${hexByte(backlightActiveLow ? 0 : backlight)})`,
    `_NIBBLE_PINS = ${bytesOf(indices(16).map(pinsOf))}`,
    `_FIRST_PINS = const(${hexByte(setUp.flat()[portByteAt]!)})`,
    ...lead.map((register) => `_PORT_REGISTER = const(${hexByte(register)})`),
    "",
    "",
    'def _set_up_transfers(pins: int) -> "tuple[tuple[int, ...], ...]":',
    `    return ${tupleOf(transfers)}`,
  ];
}

function colourConstants({ colours, buttons }: Tables): string[] {
  if (!colours) return [];
  const { address, setUp, registers, pins } = colours;
  if (!pins) {
    return [
      `_LIGHT_ADDRESS = const(${hexByte(address)})`,
      ...namedTuple("_LIGHT_SET_UP", setUp.map(bytesOf), "bytes"),
      ...namedTuple("_LIGHT_REGISTERS", registers.map(hexByte)),
      `_WAKE_US = const(${WAKE_US})`,
    ];
  }
  return [
    `_SHIELD_REGISTER = const(${hexByte(registers[0]!)})`,
    `_RED = const(${hexByte(pins[0]!)})`,
    `_GREEN = const(${hexByte(pins[1]!)})`,
    ...namedTuple("_BUTTONS", KEYS.map((key, at) => `("${key}", ${hexByte(buttons!.pins[at]!)})`)),
  ];
}
