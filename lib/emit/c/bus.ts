// Picks the files of templates/c/api/ and templates/c/bus/ that a project's bus needs.
import { hexByte } from "../../base/wording.ts";
import type { Program } from "../../compile/program.ts";
import { RATED_KHZ, TRANSFER_BYTES } from "../../hardware/backpacks.ts";
import type { Bus } from "../../hardware/buses.ts";
import { POWER_ON_WAIT_US } from "../../runtime/backpack.ts";
import { FUNCTION_SET_4_BIT, FUNCTION_SET_8_BIT, TWO_LINES } from "../../runtime/commands.ts";
import type { PortMap, Tables } from "../../runtime/tables.ts";
import type { CWriter } from "./writer.ts";

/** Declares the functions that the user supplies. */
export function declareBus(c: CWriter, { tables, display, bus }: Program): void {
  const { ownsBus, port, dataLines, splitColumn, columns } = tables;
  const size = display.geometry.controllers > 1 ? "_40x4" : "";
  if (port) declareBackpack(c, bus);
  else if (ownsBus) {
    const pins = dataLines === 4 ? "D4 to D7 from bits 0 to 3" : "D0 to D7";
    c.template(`api/pins${size}`, { data_pins: pins });
  } else {
    if (splitColumn < columns) {
      c.line("", "This 16x1 is wired as two lines of eight: initialise it as an 8x2.");
    }
    c.template(`api/driver${size}`);
    c.template("api/driver_recovery");
  }
}

function declareBackpack(c: CWriter, { backpack, i2cKhz, i2cMaxBytes }: Bus): void {
  const { address, chip } = backpack!;
  c.template("api/i2c", {
    address: hexByte(address),
    max_bytes: i2cMaxBytes,
    khz: i2cKhz,
    chip: chip.toUpperCase(),
    rated_khz: RATED_KHZ[chip],
  });
}

/** Writes `ui_rt_send`, which carries one instruction, and `ui_rt_start_display`. */
export function writeBus(c: CWriter, { tables, views }: Program): void {
  const { ownsBus, port, waitUs } = tables;
  if (port) writeBackpack(c, port);
  else {
    c.template("bus/unbatched");
    if (ownsBus) c.template("bus/pins", { command_us: waitUs.command, data_us: waitUs.data });
    else c.template("bus/driver", { unknown_view: views.length + 1 });
  }
  if (ownsBus) writeInitialisation(c, tables);
}

function writeInitialisation(c: CWriter, { dataLines, twoLine, waitUs }: Tables): void {
  const ms = (us: number): number => Math.ceil(us / 1000);
  const width = dataLines === 4 ? FUNCTION_SET_4_BIT : FUNCTION_SET_8_BIT;
  c.template("bus/initialise", {
    power_on_ms: ms(POWER_ON_WAIT_US),
    reset_ms: ms(waitUs.firstReset),
    clear_ms: ms(waitUs.clear),
    function_set: hexByte(twoLine ? width | TWO_LINES : width),
  });
}

function writeBackpack(c: CWriter, port: PortMap): void {
  const { setUp, idleBytes } = port;
  c.template("bus/i2c_failure");
  c.template("bus/i2c_batch", {
    rs: hexByte(port.rs),
    e: hexByte(port.e),
    data: nibbleToPins(port.data),
    light: hexByte(port.backlight),
    light_on: hexByte(port.backlightActiveLow ? 0 : port.backlight),
    least_bytes: TRANSFER_BYTES.least,
    most_bytes: TRANSFER_BYTES.most,
    register: port.lead.map(hexByte).join(),
  });
  if (idleBytes === 0) c.template("bus/i2c_no_idle");
  else c.template("bus/i2c_idle", { idle_bytes: idleBytes });
  c.template("bus/i2c", {
    set_up_bytes: setUp[0]!.length,
    set_up: setUp.flat().map(hexByte).join(", "),
  });
}

/** An expression that puts the bits of the nibble `n` on the pins of D4 to D7. */
function nibbleToPins(masks: readonly number[]): string {
  const lowest = masks[0]!;
  const inOrder = masks.every((mask, bit) => mask === lowest << bit);
  if (inOrder) return `(n) << ${Math.log2(lowest)}`;
  return masks.map((mask, bit) => `((n) & ${1 << bit} ? ${hexByte(mask)} : 0)`).join(" | ");
}
