import { signalName, SIGNALS } from "../bus/wiring.ts";
import { type Channel, splitNumber } from "./channel.ts";

export const LOW_DATA = ["d0", "d1", "d2", "d3"];
export const HIGH_DATA = ["d4", "d5", "d6", "d7"];
export const DATA = [...LOW_DATA, ...HIGH_DATA];

/** For each signal, the channels that may carry it, the likeliest first. */
export type Candidates = Map<string, number[]>;

/** Whether a name says that it belongs to the display, as `lcd_data` does and `data` does not. */
export function namesLcd({ name }: Channel): boolean {
  return /lcd/i.test(name);
}

/** Finds the signals by the channels' names, leaving out the channels that are `taken`. */
export function candidatesByName(
  channels: readonly Channel[],
  taken: ReadonlySet<number>,
): Candidates {
  const candidates: Candidates = new Map();
  const otherLcdChannels: number[] = [];
  for (const [index, channel] of channels.entries()) {
    if (taken.has(index)) continue;
    const signal = signalName(channel.name);
    if (!Object.hasOwn(SIGNALS, signal)) {
      if (namesLcd(channel)) otherLcdChannels.push(index);
    } else if (candidates.has(signal)) candidates.get(signal)!.push(index);
    else candidates.set(signal, [index]);
  }
  preferLcdNames(candidates, channels);
  dropSpareLowData(candidates, channels);
  addOtherLcdBuses(candidates, otherLcdChannels, channels);
  return candidates;
}

function preferLcdNames(candidates: Candidates, channels: readonly Channel[]): void {
  const isLcd = (index: number): boolean => namesLcd(channels[index]!);
  const lcdDataLines = DATA.filter((signal) => candidates.get(signal)?.some(isLcd));
  for (const [signal, indexes] of candidates) {
    const preferred = indexes.filter(isLcd);
    if (preferred.length > 0) candidates.set(signal, preferred);
    // The display has a whole bus of its own, so this line belongs to another.
    else if (DATA.includes(signal) && lcdDataLines.length >= 4) candidates.delete(signal);
  }
}

/** An analyser calls its own channels D0, D1 and so on: spare ones are not the display's D0-D3. */
function dropSpareLowData(candidates: Candidates, channels: readonly Channel[]): void {
  const seriesOf = (index: number): string | undefined => splitNumber(channels[index]!)?.series;
  const buses = new Set(candidates.get("d7")?.map(seriesOf));
  const low = LOW_DATA.map((signal) =>
    (candidates.get(signal) ?? []).filter((index) => buses.has(seriesOf(index)))
  );
  const isWhole = low.every((indexes) => indexes.length > 0);
  for (const [bit, signal] of LOW_DATA.entries()) {
    if (isWhole) candidates.set(signal, low[bit]!);
    else candidates.delete(signal);
  }
}

/** Beside a plain `data`, a bus such as `lcd_out` may well be the display's. */
function addOtherLcdBuses(
  candidates: Candidates,
  lcdChannels: readonly number[],
  channels: readonly Channel[],
): void {
  const numbered = lcdChannels.map((index) => ({ index, ...splitNumber(channels[index]!) }));
  const buses = new Set(numbered.filter(({ number }) => number === 7).map(({ series }) => series));
  for (const { index, series, number } of numbered) {
    const indexes = candidates.get(`d${number}`);
    if (indexes && buses.has(series) && !namesLcd(channels[indexes[0]!]!)) indexes.push(index);
  }
}
