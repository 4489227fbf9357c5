/** One recorded line of a capture. */
export interface Channel {
  readonly name: string;
  /** In a VCD: the modules around it, such as `top.lcd`. */
  readonly scope?: string;
}

/** For a channel that its file does not name. */
export function unnamedChannel(index: number): Channel {
  return { name: `bit${index}` };
}

export function pathOf({ name, scope }: Channel): string {
  return scope === undefined ? name : `${scope}.${name}`;
}

/** `Channel_3` and `data[3]` are number 3 of the series `channel` and `data`. */
export function splitNumber({ name }: Channel): { series: string; number: number } | undefined {
  const digits = name.slice(-12).match(/(?<!\d)(\d{1,9})\]?$/);
  if (!digits) return undefined;
  const before = name.slice(0, -digits[0].length);
  return { series: before.toLowerCase().replace(/[ _[-]$/, ""), number: Number(digits[1]) };
}

/** The channels that have this path, or else this name. Case counts only where it decides. */
export function channelsCalled(wanted: string, channels: readonly Channel[]): number[] {
  const lowerCase = wanted.toLowerCase();
  const isWanted = (text: string): boolean =>
    text.length === wanted.length && text.toLowerCase() === lowerCase;
  const tests: ((channel: Channel) => boolean)[] = [
    (channel) => pathOf(channel) === wanted,
    (channel) => channel.name === wanted,
    (channel) => isWanted(pathOf(channel)) || isWanted(channel.name),
  ];
  for (const test of tests) {
    const found = [...channels.keys()].filter((index) => test(channels[index]!));
    if (found.length > 0) return found;
  }
  return [];
}

/** The shortest text that means one channel in `--pins`: its name, its path or its position. */
export function referenceTo(index: number, channels: readonly Channel[]): string {
  const channel = channels[index]!;
  const isClear = (text: string): boolean =>
    !/[,=\p{C}]/u.test(text) && channelsCalled(text, channels).length === 1;
  return [channel.name, pathOf(channel)].find(isClear) ?? String(index);
}

/** `--pins rs=0,e=1`, quoted for a shell where it needs to be. */
export function pinsFlag(pins: ReadonlyMap<string, string>): string {
  const value = [...pins].map(([signal, where]) => `${signal}=${where}`).join(",");
  const isPlain = /^[\w.,=/-]*$/.test(value);
  return `--pins ${isPlain ? value : `'${value.replaceAll("'", "'\\''")}'`}`;
}
