import { pick } from "../base/options.ts";
import { type Backpack, BACKPACKS, TRANSFER_BYTES } from "./backpacks.ts";

interface BusKind {
  readonly name: string;
  /** Whether the generated code initialises the display and keeps its timing. */
  readonly owned: boolean;
  readonly dataLines: 4 | 8;
  readonly backpack?: Backpack;
}

/** How the firmware reaches the display. */
export interface Bus extends BusKind {
  /** The fastest I2C clock at which the waits must hold. */
  readonly i2cKhz: number;
  /** The most bytes of one I2C transfer, besides its address. */
  readonly i2cMaxBytes: number;
  readonly waitPercent: number;
}

export const BUSES: Readonly<Record<string, BusKind>> = {
  driver: { name: "driver", owned: false, dataLines: 8 },
  "4-bit": { name: "4-bit", owned: true, dataLines: 4 },
  "8-bit": { name: "8-bit", owned: true, dataLines: 8 },
  pcf8574: { name: "pcf8574", owned: true, dataLines: 4, backpack: BACKPACKS.pcf8574 },
  mcp23008: { name: "mcp23008", owned: true, dataLines: 4, backpack: BACKPACKS.mcp23008 },
};

interface BusSettings {
  readonly bus?: string;
  readonly backpack?: string;
  readonly address?: number;
  readonly i2c_khz?: number;
  readonly i2c_max_bytes?: number;
  readonly wait_percent?: number;
}

/** A backpack implies its chip's bus, and counts for nothing on another. */
export function resolveBus(settings: BusSettings): Bus {
  const named = settings.backpack === undefined ? undefined : BACKPACKS[settings.backpack];
  const kind = pick("bus", BUSES, settings.bus ?? named?.chip ?? "driver");
  const board = named?.chip === kind.name ? named : kind.backpack;
  return {
    ...kind,
    backpack: board && { ...board, address: settings.address ?? board.address },
    i2cKhz: settings.i2c_khz ?? 400,
    i2cMaxBytes: settings.i2c_max_bytes ?? TRANSFER_BYTES.usual,
    waitPercent: settings.wait_percent ?? 100,
  };
}
