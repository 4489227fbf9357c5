import { quote } from "../../base/wording.ts";
import { type Channel, pinsFlag, referenceTo, splitNumber } from "./channel.ts";
import type { TraceErrors } from "./errors.ts";

/** What analysers call their inputs. A number in such a name is the one on the probe. */
const ANALYSER_SERIES = /^(|ch|chan|channel|probe|dio)$/;

/** One way to understand the numbers in `--pins`. */
interface Reading {
  /** The channel of each signal. */
  readonly channels: ReadonlyMap<string, number>;
  /** The channels' own names leave no doubt that this is meant. */
  readonly isCertain: boolean;
}

/**
 * The channels that the numbers among `pins` mean. A number is either the one in a channel's name
 * or a position from 0, and it is read in the same way for all pins.
 */
export function channelsByNumber(
  pins: ReadonlyMap<string, string>,
  channels: readonly Channel[],
  errors: TraceErrors,
): ReadonlyMap<string, number> {
  const numbers = new Map<string, number>();
  for (const [signal, where] of pins) if (/^\d+$/.test(where)) numbers.set(signal, Number(where));
  if (numbers.size === 0) return numbers;

  const allSeries = seriesOf(channels);
  const readings = allReadings(numbers, allSeries, channels.length);
  const certain = readings.filter(({ isCertain }) => isCertain);
  const [first, ...others] = certain.length > 0 ? certain : readings;
  if (!first) throw errors.error(describeMissing(numbers, allSeries, channels), "", "pins");
  const rival = others.find((other) => !areAlike(first, other));
  if (!rival) return first.channels;

  const flagFor = (reading: Reading): string => {
    const named = new Map(pins);
    for (const [signal, index] of reading.channels) named.set(signal, referenceTo(index, channels));
    return pinsFlag(named);
  };
  throw errors.error(
    "The numbers in --pins can mean different channels\n" +
      `Give ${flagFor(first)}\nor ${flagFor(rival)}`,
    "",
    "pins",
  );
}

/** By the name of a series: the channel that has each number. */
type AllSeries = ReadonlyMap<string, ReadonlyMap<number, number>>;

function seriesOf(channels: readonly Channel[]): AllSeries {
  const allSeries = new Map<string, Map<number, number>>();
  for (const [index, channel] of channels.entries()) {
    const parts = splitNumber(channel);
    if (!parts) continue;
    const series = allSeries.get(parts.series) ?? new Map<number, number>();
    allSeries.set(parts.series, series);
    if (!series.has(parts.number)) series.set(parts.number, index);
  }
  return allSeries;
}

function allReadings(
  numbers: ReadonlyMap<string, number>,
  allSeries: AllSeries,
  channelCount: number,
): Reading[] {
  const readings: Reading[] = [];
  for (const [name, series] of allSeries) {
    const channels = readInSeries(numbers, series, channelCount);
    const isCertain = ANALYSER_SERIES.test(name) || series.size === channelCount;
    if (channels) readings.push({ channels, isCertain });
  }
  const arePositions = [...numbers.values()].every((number) => number < channelCount);
  if (arePositions) readings.push({ channels: numbers, isCertain: false });
  return readings;
}

/** A channel that was renamed has lost its number, so its position stands in for that. */
function readInSeries(
  numbers: ReadonlyMap<string, number>,
  series: ReadonlyMap<number, number>,
  channelCount: number,
): Map<string, number> | undefined {
  if (![...numbers.values()].some((number) => series.has(number))) return undefined;
  const members = new Set(series.values());
  const channels = new Map<string, number>();
  for (const [signal, number] of numbers) {
    const isRenamed = number < channelCount && !members.has(number);
    if (!series.has(number) && !isRenamed) return undefined;
    channels.set(signal, series.get(number) ?? number);
  }
  return channels;
}

function areAlike(a: Reading, b: Reading): boolean {
  return [...a.channels].every(([signal, index]) => b.channels.get(signal) === index);
}

function describeMissing(
  numbers: ReadonlyMap<string, number>,
  allSeries: AllSeries,
  channels: readonly Channel[],
): string {
  const isInAName = (number: number): boolean =>
    [...allSeries.values()].some((series) => series.has(number));
  const unnamed = [...numbers.values()].filter((number) => !isInAName(number));
  const missing = Math.max(...unnamed.length > 0 ? unnamed : numbers.values());
  return `There is no channel ${quote(String(missing))}\n` +
    `Give each channel's name, or its position from 0 to ${channels.length - 1}.`;
}
