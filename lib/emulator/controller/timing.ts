import {
  type BusTiming,
  type ControllerProfile,
  CONTROLLERS,
  OSCILLATOR_KHZ,
} from "../../hardware/controllers.ts";

/** The times of one chip at one supply voltage and oscillator frequency, in nanoseconds. */
export interface Timing extends Omit<ControllerProfile, "name" | "bus">, BusTiming {
  readonly blinkNs: number;
}

const BLINK_CLOCKS = 102_400;

export function timingOf(profile: ControllerProfile, volts: 3 | 5, oscillatorKhz: number): Timing {
  const scaled = (ns: number): number => Math.round(ns * OSCILLATOR_KHZ.nominal / oscillatorKhz);
  return {
    ...profile.bus[volts],
    powerOnNs: profile.powerOnNs,
    longNs: scaled(profile.longNs),
    instructionNs: scaled(profile.instructionNs),
    dataNs: scaled(profile.dataNs),
    addressUpdateNs: scaled(profile.addressUpdateNs),
    afterBusyNs: scaled(profile.afterBusyNs),
    blinkNs: BLINK_CLOCKS * 1e6 / oscillatorKhz,
  };
}

/** The worst of every figure over all chips and supplies, at the slowest oscillator. */
export function slowestTiming(): Timing {
  const all = Object.values(CONTROLLERS).flatMap((profile) =>
    ([3, 5] as const).map((volts) => timingOf(profile, volts, OSCILLATOR_KHZ.slowest))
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
