import type { Bus } from "../../hardware/buses.ts";
import type { PortMap, Tables, Waits } from "../../runtime/tables.ts";

/** They cover every controller at its slowest oscillator, 190 kHz. */
const WAIT_US: Waits = {
  command: 56,
  data: 62,
  clear: 2200,
  firstReset: 4100,
  reset: 100,
};

/** From one write's last fall of E to the next write's first, a backpack takes two bytes anyway. */
const BYTES_TO_NEXT_FALL = 2;

export function busTables(bus: Bus): Pick<Tables, "ownsBus" | "dataLines" | "waitUs" | "port"> {
  const waitUs = Object.fromEntries(
    Object.entries(WAIT_US).map(([name, us]) => [name, Math.ceil(us * bus.waitPercent / 100)]),
  ) as Waits;
  return { ownsBus: bus.owned, dataLines: bus.dataLines, waitUs, port: portOf(bus, waitUs) };
}

function portOf({ backpack, i2cKhz }: Bus, waitUs: Waits): PortMap | undefined {
  if (!backpack) return;
  const { address, rs, e, data, backlight, backlightActiveLow } = backpack;
  const chips = {
    // It powers up with every pin high, so E must fall before RS and R/W do.
    pcf8574: { setUp: [[0xff ^ e]], lead: [] },
    // IOCON: keep the register pointer still. GPIO: E low. IODIR: all outputs.
    mcp23008: { setUp: [[0x05, 0x20], [0x09, 0x00], [0x00, 0x00]], lead: [0x09] },
  };
  const idleBytes = Math.max(0, Math.ceil(waitUs.data * i2cKhz / 9000) - BYTES_TO_NEXT_FALL);
  return {
    address,
    rs,
    e,
    data,
    backlight,
    backlightActiveLow,
    ...chips[backpack.chip],
    idleBytes,
  };
}
