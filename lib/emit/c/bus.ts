import { hexByte } from "../../base/wording.ts";
import { BATCH_BYTES, BREAK_BYTES, POWER_ON_WAIT_US } from "../../runtime/backpack.ts";
import { FUNCTION_SET_4_BIT, FUNCTION_SET_8_BIT, TWO_LINES } from "../../runtime/commands.ts";
import type { PortMap, Tables } from "../../runtime/tables.ts";
import type { CWriter } from "./writer.ts";

export function busFeatures({ ownsBus, port, dataLines }: Tables): Record<string, boolean> {
  return {
    DRIVER: !ownsBus,
    PINS: ownsBus && !port,
    I2C: port !== undefined,
    NIBBLES: dataLines === 4,
    REGISTER: (port?.lead.length ?? 0) > 0,
    IDLE_BYTES: (port?.idleBytes ?? 0) > 0,
  };
}

/** Writes `ui_rt_send`, which carries one instruction over the project's bus. */
export function writeBus(c: CWriter, { ownsBus, port, dataLines, twoLine, waitUs }: Tables): void {
  if (!ownsBus) return c.template("driver");
  const ms = (us: number): number => Math.ceil(us / 1000);
  const width = dataLines === 4 ? FUNCTION_SET_4_BIT : FUNCTION_SET_8_BIT;
  c.line('/* The waits hold at the slowest oscillator. "wait_percent" lengthens them. */');
  c.define({
    POWER_ON_MS: ms(POWER_ON_WAIT_US),
    RESET_MS: ms(waitUs.firstReset),
    CLEAR_MS: ms(waitUs.clear),
    ...(port ? {} : { COMMAND_US: waitUs.command, DATA_US: waitUs.data }),
    FUNCTION_SET: hexByte(width | (twoLine ? TWO_LINES : 0)),
  });
  if (port) writePort(c, port);
  c.template(port ? "i2c" : "pins");
}

function writePort(c: CWriter, port: PortMap): void {
  const { data, setUp, lead } = port;
  const inOrder = data.every((mask, bit) => mask === data[0]! << bit);
  const spread = inOrder
    ? `(n) << ${Math.log2(data[0]!)}`
    : data.map((mask, bit) => `((n) & ${1 << bit} ? ${hexByte(mask)} : 0)`).join(" | ");
  c.line("/* The backpack's pins, as masks of its port byte. */");
  c.define({
    RS: hexByte(port.rs),
    E: hexByte(port.e),
    "DATA(n)": `(${spread})`,
    LIGHT: hexByte(port.backlight),
    LIGHT_ON: hexByte(port.backlightActiveLow ? 0 : port.backlight),
  });
  c.define({
    ...(lead.length > 0 ? { PORT_REGISTER: hexByte(lead[0]!) } : {}),
    ...(port.idleBytes > 0 ? { IDLE_BYTES: port.idleBytes, BREAK_BYTES } : {}),
    BATCH_BYTES,
    SET_UP_BYTES: setUp[0]!.length,
  });
  const bytes = setUp.flat().map(hexByte).join(", ");
  c.lines(`static const uint8_t ui_rt_set_up[] UI_FLASH = {${bytes}};`, "");
}
