// The C for a display on I2C: behind a backpack or with an interface of its own, and its backlight.
import { hexByte } from "../../base/wording.ts";
import type { Program } from "../../compile/program.ts";
import { I2C_CHIPS, TRANSFER_BYTES } from "../../hardware/backpacks.ts";
import { WAKE_US } from "../../runtime/colour.ts";
import { KEYS } from "../../runtime/menus/codes.ts";
import type { ButtonMap, ColourMap, PortMap, SerialMap } from "../../runtime/tables.ts";
import type { CWriter } from "./writer.ts";

export function declareI2c(c: CWriter, { bus, display, tables }: Program): void {
  const { address, chip } = bus.backpack!;
  if (!bus.findsAddress) c.template("api/i2c_address", { address: hexByte(address) });
  if (!bus.platform) c.template("api/i2c_functions");
  c.template("api/i2c", {
    max_bytes: bus.i2cMaxBytes,
    khz: bus.i2cKhz,
    chip: (tables.serial ? display.controller! : chip).toUpperCase(),
    rated_khz: I2C_CHIPS[chip].ratedKhz,
  });
  if (tables.colours) c.template("api/colour");
  if (tables.buttons && tables.menus) {
    c.template("api/shield", { register: hexByte(tables.buttons.register) });
  }
}

export function writeI2c(c: CWriter, { bus, tables }: Program): void {
  const { port, serial, colours, buttons, menus } = tables;
  if (bus.platform) c.template("arduino/wire");
  else c.lines("#define ui_rt_start_wire() (void)0", "");
  c.template("bus/i2c_common", {
    least_bytes: TRANSFER_BYTES.least,
    most_bytes: TRANSFER_BYTES.most,
  });
  if (port) writeBackpack(c, port);
  if (serial) writeSerial(c, serial);
  if (colours) writeColours(c, colours);
  if (buttons && menus) writeButtons(c, buttons);
}

function writeBackpack(c: CWriter, port: PortMap): void {
  const { setUp, idleBytes } = port;
  c.template("bus/i2c_batch", {
    rs: hexByte(port.rs),
    e: hexByte(port.e),
    data: nibbleToPins(port.data),
    light: hexByte(port.backlight),
    light_on: hexByte(port.backlightActiveLow ? 0 : port.backlight),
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

function writeSerial(c: CWriter, { pace, pauseUs }: SerialMap): void {
  c.template("serial/batch");
  const pause = pauseUs > 0 ? [`if (!UI_RT_HAS_FAILED) ui_delay_us(${pauseUs});`] : [];
  c.template(`serial/${pace}`, { pause });
}

function writeColours(c: CWriter, { address, setUp, registers, pins }: ColourMap): void {
  c.template("colour/levels");
  if (pins) {
    const [red, green] = pins.map(hexByte);
    return c.template("colour/pins", {
      red: red!,
      green: green!,
      register: hexByte(registers[0]!),
    });
  }
  const write = (register: number, value: string): string =>
    `ui_rt_write_register(${hexByte(address)}, ${hexByte(register)}, ${value});`;
  c.template("colour/chip", {
    set_up: setUp.flatMap((
      [register, value],
    ) => [write(register!, hexByte(value!)), `ui_delay_us(${WAKE_US});`]),
    levels: registers.map((register, colour) => write(register, `ui_rt_levels[${colour}]`)),
  });
}

function writeButtons(c: CWriter, { register, pins }: ButtonMap): void {
  const keys = pins.map(hexByte).map((mask, key) =>
    `if ((levels & ${mask}) != ${mask}) keys |= UI_KEY_${KEYS[key]!.toUpperCase()};`
  );
  c.template("menus/shield", { register: hexByte(register), keys });
}
