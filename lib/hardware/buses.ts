import { pick } from "../base/options.ts";
import { type Backpack, BACKPACKS, TRANSFER_BYTES } from "./backpacks.ts";
import { type BacklightChip, BACKLIGHTS } from "./backlights.ts";
import type { Display } from "./display.ts";
import { type Drive, MOST_BOOSTED_VOLTS } from "./families.ts";
import type { Pins } from "./pins.ts";

interface BusKind {
  readonly name: string;
  /** Whether the generated code initialises the display and keeps its timing. */
  readonly owned: boolean;
  readonly dataLines: 4 | 8;
  readonly backpack?: Backpack;
}

export const PLATFORMS = ["arduino"] as const;

type Platform = typeof PLATFORMS[number];

/** How the firmware reaches the display. */
export interface Bus extends BusKind {
  /** The fastest I2C clock at which the waits must hold. */
  readonly i2cKhz: number;
  /** The most bytes of one I2C transfer, besides its address. */
  readonly i2cMaxBytes: number;
  readonly waitPercent: number;
  /** The header drives the pins or Wire itself. */
  readonly platform?: Platform;
  readonly pins?: Pins;
  /** The C polls the busy flag. */
  readonly busyFlag: boolean;
  /** The C tries the common backpack's two factory addresses. */
  readonly findsAddress: boolean;
  /** Beside a controller with I2C of its own. */
  readonly backlight?: BacklightChip;
  /** The display's supply, if it is known. */
  readonly volts?: number;
  readonly drive?: Drive;
}

export const BUSES: Readonly<Record<string, BusKind>> = {
  driver: { name: "driver", owned: false, dataLines: 8 },
  "4-bit": { name: "4-bit", owned: true, dataLines: 4 },
  "8-bit": { name: "8-bit", owned: true, dataLines: 8 },
  pcf8574: { name: "pcf8574", owned: true, dataLines: 4, backpack: BACKPACKS.pcf8574 },
  mcp23008: { name: "mcp23008", owned: true, dataLines: 4, backpack: BACKPACKS.mcp23008 },
  mcp23017: { name: "mcp23017", owned: true, dataLines: 4, backpack: BACKPACKS.mcp23017 },
  i2c: { name: "i2c", owned: true, dataLines: 8, backpack: BACKPACKS.i2c },
};

export interface BusSettings {
  readonly bus?: string;
  readonly backpack?: string;
  readonly address?: number;
  readonly i2c_khz?: number;
  readonly i2c_max_bytes?: number;
  readonly wait_percent?: number;
  readonly platform?: Platform;
  readonly pins?: Pins;
  readonly busy_flag?: boolean;
  readonly backlight?: keyof typeof BACKLIGHTS | "none";
  readonly backlight_address?: number;
  readonly volts?: number;
  readonly contrast?: number;
}

const COMMON_ADDRESS = BACKPACKS.common!.address;

/** The bus that a display implies, if any. */
export function usualBusOf({ module, family }: Display): string | undefined {
  return module?.bus ?? (family.interfaces[0] === "i2c" ? "i2c" : undefined);
}

/** A backpack or pins imply their bus, and count for nothing on another. */
export function resolveBus(settings: BusSettings, display: Display): Bus {
  const named = settings.backpack === undefined ? undefined : BACKPACKS[settings.backpack];
  const ofPins = settings.pins && (settings.pins.d0 === undefined ? "4-bit" : "8-bit");
  const implied = named?.chip ?? ofPins ?? usualBusOf(display) ?? "driver";
  const kind = pick("bus", BUSES, settings.bus ?? implied);
  const volts = settings.volts ?? display.module?.volts;
  const isParallel = kind.owned && !kind.backpack;
  const platform = kind.owned ? settings.platform : undefined;
  const pins = isParallel ? settings.pins : undefined;
  const board = named?.chip === kind.name ? named : kind.backpack;
  return {
    ...kind,
    backpack: board && { ...board, address: settings.address ?? board.address },
    i2cKhz: settings.i2c_khz ?? 400,
    i2cMaxBytes: settings.i2c_max_bytes ?? TRANSFER_BYTES.usual,
    platform,
    pins,
    busyFlag: isParallel && (settings.busy_flag ?? pins?.rw !== undefined),
    findsAddress: platform !== undefined && settings.address === undefined &&
      board?.address === COMMON_ADDRESS,
    waitPercent: settings.wait_percent ?? 100,
    backlight: kind.name === "i2c" ? backlightOf(settings, display) : undefined,
    volts,
    drive: driveOf(display, settings.contrast, volts),
  };
}

function backlightOf(settings: BusSettings, { module }: Display): BacklightChip | undefined {
  const { backlight: name, backlight_address: address } = settings;
  if (name === "none") return undefined;
  const isOwn = name === undefined || name === module?.backlight?.name;
  const chip = isOwn ? module?.backlight : BACKLIGHTS[name];
  return chip && { ...chip, address: address ?? chip.address };
}

/** With a supply that is not known the booster stays off, which can do no harm. */
function driveOf({ family, module }: Display, contrast?: number, volts = 5): Drive | undefined {
  if (!family.drive) return undefined;
  const usual = { ...family.drive, ...module?.drive };
  return { ...usual, contrast: contrast ?? usual.contrast, booster: volts <= MOST_BOOSTED_VOLTS };
}
