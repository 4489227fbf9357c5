import {
  type BusTiming,
  type ControllerProfile,
  CONTROLLERS,
  OSCILLATOR_KHZ,
} from "../../hardware/controllers.ts";
import type { Family } from "../../hardware/families.ts";

/** The times of one chip at one supply voltage and oscillator frequency, in nanoseconds. */
export interface Timing
  extends Omit<ControllerProfile, "name" | "family" | "oscillatorKhz" | "bus">, BusTiming {
  readonly blinkNs: number;
}

const BLINK_CLOCKS = 102_400;

export function timingOf(profile: ControllerProfile, volts: 3 | 5, khz?: number): Timing {
  const { nominal } = profile.oscillatorKhz ?? OSCILLATOR_KHZ;
  const oscillatorKhz = profile.oscillatorKhz && khz || nominal;
  const scaled = (ns: number): number => Math.round(ns * nominal / oscillatorKhz);
  return {
    ...profile.bus[volts],
    powerOnNs: profile.powerOnNs,
    clearNs: scaled(profile.clearNs),
    homeNs: scaled(profile.homeNs),
    instructionNs: scaled(profile.instructionNs),
    dataNs: scaled(profile.dataNs),
    addressUpdateNs: scaled(profile.addressUpdateNs),
    afterBusyNs: scaled(profile.afterBusyNs),
    blinkNs: BLINK_CLOCKS * 1e6 / oscillatorKhz,
  };
}

/** The worst of every figure over a family's chips and all supplies, at the slowest oscillator. */
export function slowestTiming(family: Family): Timing {
  const chips = Object.values(CONTROLLERS).filter((profile) => profile.family === family);
  const all = chips.flatMap((profile) =>
    ([3, 5] as const).map((volts) => timingOf(profile, volts, profile.oscillatorKhz?.slowest))
  );
  const worst = (key: keyof Timing): number => Math.max(...all.map((timing) => timing[key]));
  const dataNs = Math.max(...all.map((timing) => timing.dataNs + timing.addressUpdateNs));
  const keys = Object.keys(all[0]!) as (keyof Timing)[];
  const figures = Object.fromEntries(keys.map((key) => [key, worst(key)]));
  return { ...all[0]!, ...figures, dataNs, addressUpdateNs: 0 };
}

const TIME_UNITS = [["s", 1e9], ["ms", 1e6], ["µs", 1e3]] as const;

/** Such as `37 µs` or `1.52 ms`. */
export function formatTime(ns: number): string {
  const [unit, unitNs] = TIME_UNITS.find(([, unitNs]) => Math.abs(ns) >= unitNs) ?? ["ns", 1];
  return `${Number((ns / unitNs).toFixed(3))} ${unit}`;
}
