import { type Channel, unnamedChannel } from "./channel.ts";
import type { Lines } from "./lines.ts";
import { scaleOfHeading, scaleOfUnit, TIME_OF_DAY, type TimeScale } from "./time_column.ts";

const TIME_HEADING = /^(time|(milli|micro|nano|pico)?seconds|samples?)\b/i;
/** Logic 1 can write all channels as one number, in a base that the heading names. */
export const PACKED_HEADING = /\bData ?\[(hex|dec|bin|ascii)[^\]]{0,20}\]/i;
const PACKED_CHANNELS = 32;
/** A row that starts with more than a level. */
const ROW_WITH_TIME = /^"?([2-9]|\d\d|\d\.\d*[1-9])/m;

/** What stands above the first sample. */
export interface Preamble {
  /** Empty if there is none. */
  heading: string[];
  rateHz?: number;
  /** sigrok names the channels in a comment. */
  commentedNames?: string[];
  /** sigrok is converting another file. It gives the rate in a `META` line, and does not use it. */
  isConverted?: boolean;
}

/** Where a table of samples has its times and its channels. */
export interface Layout {
  readonly width: number;
  readonly timeColumn?: number;
  readonly channels: readonly Channel[];
  /** The column of each channel, or the one that holds them all. */
  readonly columns: readonly number[];
  /** The base of the number that holds all channels: `hex`, `dec`, `bin` or `ascii`. */
  readonly packedBase?: string;
}

export function layoutOf(preamble: Preamble, firstRow: readonly string[], lines: Lines): Layout {
  if (preamble.heading.length === 0) return layoutWithoutHeading(preamble, firstRow, lines);
  const { heading, commentedNames } = preamble;
  const timeIndex = heading.findIndex((name) => TIME_HEADING.test(name));
  const timeColumn = timeIndex < 0 ? undefined : timeIndex;
  const columns = [...heading.keys()].filter((column) => column !== timeIndex && heading[column]);
  const width = Math.max(timeIndex, columns.at(-1) ?? 0) + 1;
  const names = columns.map((column) => heading[column]!);

  const packedBase = names.length === 1 ? names[0]!.match(PACKED_HEADING)?.[1] : undefined;
  if (packedBase) {
    const channels = unnamedChannels(PACKED_CHANNELS);
    return { width, timeColumn, columns, channels, packedBase: packedBase.toLowerCase() };
  }
  // By default sigrok heads a column with its unit: `logic`, or `V DC` for an analog one.
  const isHeadedByUnits = names.some((name) => /^logic$/i.test(name));
  const channels = names.map((name, index) => {
    if (!isHeadedByUnits) return { name };
    const commented = commentedNames?.[index];
    if (commented) return { name: commented };
    return /^logic$/i.test(name) ? unnamedChannel(index) : { name };
  });
  return { width, timeColumn, columns, channels };
}

/** sigrok can leave out the heading. It may put the time first, and a trigger's mark last. */
function layoutWithoutHeading(
  { commentedNames, isConverted }: Preamble,
  firstRow: readonly string[],
  lines: Lines,
): Layout {
  const width = firstRow.findLastIndex(Boolean) + 1;
  const spareColumns = width - (commentedNames?.length ?? 0);
  if (isConverted && commentedNames && spareColumns === 1) {
    throw lines.error(
      "Cannot tell whether the table starts with a time or ends with a trigger\n" +
        "Export it with a heading: -O csv:label=channel",
    );
  }
  const hasTime = spareColumns > 0 &&
    (ROW_WITH_TIME.test(lines.head) || commentedNames !== undefined && spareColumns === 2);
  const first = hasTime ? 1 : 0;
  const channels = commentedNames?.map((name) => ({ name })) ?? unnamedChannels(width - first);
  const columns = channels.map((_, index) => first + index);
  return {
    width: Math.max(width, first + channels.length),
    timeColumn: hasTime ? 0 : undefined,
    columns,
    channels,
  };
}

function unnamedChannels(length: number): Channel[] {
  return Array.from({ length }, (_, index) => unnamedChannel(index));
}

/** The scale of a time column, by its heading and its first cell. */
export function timeScaleOf(
  heading: string,
  firstTime: string,
  { rateHz, commentedNames }: Preamble,
): TimeScale | undefined {
  if (TIME_OF_DAY.test(firstTime)) return scaleOfUnit(1e9);
  if (!rateHz) return scaleOfHeading(heading);
  if (/^sample/i.test(heading)) return (sample) => sample * 1e9 / rateHz;

  // sigrok counts in the largest unit that is no longer than a sample. Its 0.5 rounds a sample's
  // length down to a whole number of them, and starts one sample late.
  let unitsPerSecond = 1;
  while (unitsPerSecond < rateHz) unitsPerSecond *= 1000;
  const unitsPerSample = Math.floor(unitsPerSecond / rateHz);
  const startsLikeSigrok = Number(firstTime) === unitsPerSample && /^[a-z]*$/i.test(heading);
  if (!commentedNames && !startsLikeSigrok) return scaleOfHeading(heading);
  if (Number(firstTime) === 0) return scaleOfUnit(1e9 / unitsPerSecond);
  return (value) => (value / unitsPerSample - 1) * 1e9 / rateHz;
}
