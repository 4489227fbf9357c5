// Picks the files of templates/c/api/ and templates/c/bus/ that a project's bus needs.
import { hexByte } from "../../base/wording.ts";
import type { Program } from "../../compile/program.ts";
import { RATED_KHZ, TRANSFER_BYTES } from "../../hardware/backpacks.ts";
import type { Bus } from "../../hardware/buses.ts";
import type { PortMap } from "../../runtime/tables.ts";
import { writeArduinoPins } from "./arduino.ts";
import { writeInitialisation } from "./start.ts";
import type { CWriter } from "./writer.ts";

/** Declares the functions that the user supplies, and those that only some buses have. */
export function declareBus(c: CWriter, { tables, display, bus }: Program): void {
  const { ownsBus, port, dataLines, splitColumn, columns } = tables;
  const size = display.geometry.controllers > 1 ? "_40x4" : "";
  if (port) declareBackpack(c, bus);
  else if (bus.platform) {
    if (bus.pins?.backlight) c.template("api/backlight_pin");
  } else if (ownsBus) {
    const pins = dataLines === 4 ? "D4 to D7 from bits 0 to 3" : "D0 to D7";
    c.template(`api/pins${size}`, {
      data_pins: pins,
      rw: bus.busyFlag ? "Make" : "Tie R/W low, and make",
    });
    if (bus.busyFlag) c.template("api/busy_flag");
  } else {
    if (splitColumn < columns) {
      c.line("", "This 16x1 is wired as two lines of eight: initialise it as an 8x2.");
    }
    c.template(`api/driver${size}`);
    c.template("api/driver_recovery");
  }
  if (port || bus.busyFlag) c.template("api/answering");
}

function declareBackpack(c: CWriter, bus: Bus): void {
  const { address, chip } = bus.backpack!;
  if (!bus.findsAddress) c.template("api/i2c_address", { address: hexByte(address) });
  if (!bus.platform) c.template("api/i2c_functions");
  c.template("api/i2c", {
    max_bytes: bus.i2cMaxBytes,
    khz: bus.i2cKhz,
    chip: chip.toUpperCase(),
    rated_khz: RATED_KHZ[chip],
  });
}

/** Writes `ui_rt_send`, which carries one instruction, and `ui_rt_start_display`. */
export function writeBus(c: CWriter, program: Program): void {
  const { tables: { ownsBus, port }, views, bus } = program;
  if (port) writeBackpack(c, port, bus);
  else {
    c.template("bus/unbatched");
    if (ownsBus) writePins(c, program);
    else c.template("bus/driver", { unknown_view: views.length + 1 });
  }
  if (ownsBus) writeInitialisation(c, program);
}

function writePins(c: CWriter, { bus, tables: { waitUs } }: Program): void {
  if (bus.platform) writeArduinoPins(c, bus);
  else c.template("bus/own_pins");
  c.template("pace/waits", { command_us: waitUs.command, data_us: waitUs.data });
  if (bus.busyFlag) c.template("pace/busy_flag");
  else c.template(bus.platform ? "pace/clock" : "pace/delays");
  c.template(bus.platform ? "arduino/send" : "bus/pins");
}

function writeBackpack(c: CWriter, port: PortMap, { platform }: Bus): void {
  const { setUp, idleBytes } = port;
  if (platform) c.template("arduino/wire");
  else c.lines("#define ui_rt_start_wire() (void)0", "");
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
