// Picks the files of templates/c/api/ and templates/c/bus/ that a project's bus needs.
import type { Program } from "../../compile/program.ts";
import { writeArduinoPins } from "./arduino.ts";
import { declareI2c, writeI2c } from "./i2c.ts";
import { writeInitialisation } from "./start.ts";
import type { CWriter } from "./writer.ts";

/** Declares the functions that the user supplies, and those that only some buses have. */
export function declareBus(c: CWriter, program: Program): void {
  const { tables, display, bus } = program;
  const { ownsBus, dataLines, splitColumn, columns } = tables;
  const size = display.geometry.controllers > 1 ? "_40x4" : "";
  if (bus.backpack) declareI2c(c, program);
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
  if (bus.backpack || bus.busyFlag) c.template("api/answering");
}

/** Writes `ui_rt_send`, which carries one instruction, and `ui_rt_start_display`. */
export function writeBus(c: CWriter, program: Program): void {
  const { tables: { ownsBus, colours }, views, bus } = program;
  if (bus.backpack) writeI2c(c, program);
  else {
    c.template("bus/unbatched");
    if (ownsBus) writePins(c, program);
    else c.template("bus/driver", { unknown_view: views.length + 1 });
  }
  if (!colours) c.lines("#define ui_rt_end_flush ui_rt_submit", "");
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
