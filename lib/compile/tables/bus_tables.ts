// What the runtime must know of the bus: its waits, and a backpack's set-up and idle bytes.
import type { Backpack } from "../../hardware/backpacks.ts";
import type { Bus } from "../../hardware/buses.ts";
import type { Display } from "../../hardware/display.ts";
import type { PortMap, Tables, Waits } from "../../runtime/tables.ts";
import { startSequences } from "./start_sequences.ts";

/** They cover every controller at its slowest oscillator, 190 kHz. */
const WAIT_US: Waits = {
  command: 56,
  data: 62,
  clear: 2200,
  firstReset: 4100,
  reset: 100,
};

/** Eight bits and the acknowledgement. */
const I2C_CLOCKS_PER_BYTE = 9;
/** From one write's last fall of E to the next write's first, a backpack takes two bytes anyway. */
const BYTES_TO_NEXT_FALL = 2;

export function busTables(
  display: Display,
  bus: Bus,
): Pick<Tables, "ownsBus" | "dataLines" | "waitUs" | "start" | "port"> {
  const waitUs = lengthenedWaits(bus.waitPercent);
  const port = bus.backpack && portMap(bus.backpack, bus, waitUs);
  return {
    ownsBus: bus.owned,
    dataLines: bus.dataLines,
    waitUs,
    start: startSequences(display, bus, waitUs),
    port,
  };
}

function lengthenedWaits(percent: number): Waits {
  const waits = Object.entries(WAIT_US).map(([name, us]) => [name, Math.ceil(us * percent / 100)]);
  return Object.fromEntries(waits);
}

/**
 * On I2C the bus itself does the waiting. Where it is so fast that the next write would come before
 * the display is ready, the last port byte is sent again, as an idle byte that changes no pin.
 */
function idleBytes(busyUs: number, i2cKhz: number): number {
  const busyBytes = Math.ceil(busyUs * i2cKhz / (1000 * I2C_CLOCKS_PER_BYTE));
  return Math.max(0, busyBytes - BYTES_TO_NEXT_FALL);
}

function portMap(backpack: Backpack, bus: Bus, waitUs: Waits): PortMap {
  const { address, rs, e, data, backlight, backlightActiveLow } = backpack;
  const chips = {
    // It powers up with every pin high, so E must fall before RS and R/W do.
    pcf8574: { setUp: [[0xff ^ e]], portByteAt: 0, lead: [] },
    // IOCON: keep the register pointer still. GPIO: E low. IODIR: all outputs.
    mcp23008: { setUp: [[0x05, 0x20], [0x09, 0x00], [0x00, 0x00]], portByteAt: 3, lead: [0x09] },
  };
  const pins = { rs, e, data, backlight, backlightActiveLow };
  const pace = { idleBytes: idleBytes(waitUs.data, bus.i2cKhz), maxBytes: bus.i2cMaxBytes };
  return { address, ...pins, ...chips[backpack.chip], ...pace };
}
