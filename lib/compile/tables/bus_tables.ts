// What the runtime must know of the bus: its waits, and a backpack's set-up and idle bytes.
import type { ExpanderBoard } from "../../hardware/backpacks.ts";
import type { Bus } from "../../hardware/buses.ts";
import type { Display } from "../../hardware/display.ts";
import type { PortMap, SerialMap, Tables, Waits } from "../../runtime/tables.ts";
import { KEYS } from "../../runtime/menus/codes.ts";
import { startSequences } from "./start_sequences.ts";

/** After the first and the second step of Hitachi's initialisation. */
const RESET_US = { firstReset: 4100, reset: 100 };

/** Eight bits and the acknowledgement. */
const I2C_CLOCKS_PER_BYTE = 9;
/** From one write's last fall of E to the next write's first, a backpack takes two bytes anyway. */
const BYTES_TO_NEXT_FALL = 2;

/** An address, a control byte and the byte itself. */
const BYTES_OF_SINGLE_WRITE = 3;

/** Of an MCP23017 with its ports in two banks, each laid out as an MCP23008 is. */
const GPIO_A = 0x09;
const GPIO_B = 0x19;

type I2cTables = Pick<Tables, "port" | "serial" | "colours" | "buttons">;

export function busTables(
  display: Display,
  bus: Bus,
): Pick<Tables, "ownsBus" | "dataLines" | "waitUs" | "start"> & I2cTables {
  const waitUs = lengthened({ ...display.family.busyUs, ...RESET_US }, bus.waitPercent);
  return {
    ownsBus: bus.owned,
    dataLines: bus.dataLines,
    waitUs,
    start: startSequences(display, bus, waitUs),
    ...i2cTables(bus, waitUs),
  };
}

function lengthened(waitUs: Waits, percent: number): Waits {
  const waits = Object.entries(waitUs).map(([name, us]) => [name, Math.ceil(us * percent / 100)]);
  return Object.fromEntries(waits);
}

function i2cTables(bus: Bus, waitUs: Waits): I2cTables {
  const { backpack, backlight } = bus;
  if (!backpack) return {};
  const { address } = backpack;
  if (backpack.chip === "i2c") {
    const colours = backlight &&
      { address: backlight.address, setUp: backlight.setUp, registers: backlight.registers };
    return { serial: serialMap(address, bus, waitUs), colours };
  }
  const port = portMap(backpack, bus, waitUs);
  const { shield } = backpack;
  if (!shield) return { port };
  return {
    port,
    colours: { address, setUp: [], registers: [GPIO_A], pins: [shield.red, shield.green] },
    buttons: { register: GPIO_A, pins: KEYS.map((key) => shield.buttons[key]) },
  };
}

function serialMap(address: number, { i2cKhz, i2cMaxBytes }: Bus, waitUs: Waits): SerialMap {
  const byteUs = 1000 * I2C_CLOCKS_PER_BYTE / i2cKhz;
  const paces = ["stream", "pairs"] as const;
  const pace = paces[Math.ceil(waitUs.data / byteUs) - 1] ?? "single";
  const pauseUs = Math.max(0, Math.ceil(waitUs.data - BYTES_OF_SINGLE_WRITE * byteUs));
  return { address, maxBytes: i2cMaxBytes, pace, pauseUs };
}

/**
 * On I2C the bus itself does the waiting. Where it is so fast that the next write would come before
 * the display is ready, the last port byte is sent again, as an idle byte that changes no pin.
 */
function idleBytes(busyUs: number, i2cKhz: number): number {
  const busyBytes = Math.ceil(busyUs * i2cKhz / (1000 * I2C_CLOCKS_PER_BYTE));
  return Math.max(0, busyBytes - BYTES_TO_NEXT_FALL);
}

function portMap(backpack: ExpanderBoard, bus: Bus, waitUs: Waits): PortMap {
  const { address, rs, e, data, backlight, backlightActiveLow } = backpack;
  const chips = {
    // It powers up with every pin high, so E must fall before RS and R/W do.
    pcf8574: { setUp: [[0xff ^ e]], portByteAt: 0, lead: [] },
    // IOCON: keep the register pointer still. GPIO: E low. IODIR: all outputs.
    mcp23008: { setUp: [[0x05, 0x20], [0x09, 0x00], [0x00, 0x00]], portByteAt: 3, lead: [0x09] },
    // Its pointer stays still only with the ports in two banks. The first write leaves those, if
    // they were on, so that the second finds IOCON. Then GPIOB, IODIRB, GPPUA and IODIRA.
    mcp23017: {
      setUp: [[0x05, 0x00], [0x0a, 0xa0], [GPIO_B, 0x00], [0x10, 0x00], [0x06, 0x1f], [0x00, 0x1f]],
      portByteAt: 5,
      lead: [GPIO_B],
    },
  };
  const pins = { rs, e, data, backlight, backlightActiveLow };
  const pace = { idleBytes: idleBytes(waitUs.data, bus.i2cKhz), maxBytes: bus.i2cMaxBytes };
  return { address, ...pins, ...chips[backpack.chip], ...pace };
}
