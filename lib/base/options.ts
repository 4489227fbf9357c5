// The one place where a key or a value is brought to our spelling: for the project file, the flags
// and the library's options alike.
import { OptionError } from "./diagnostic.ts";
import { suggest } from "./suggest.ts";
import { quote } from "./wording.ts";

const TYPOGRAPHIC_QUOTES = /^[\p{Pi}\p{Pf}„‚](.+)[\p{Pi}\p{Pf}]$/u;
const WORD_BREAK = /(?<=[a-z\d])[\s_\p{Pd}−]+(?=[a-z\d])/gu;

/** Other ways to write a value, tried in turn. One counts only where its result is a known name. */
const OTHER_SPELLINGS: readonly (readonly [written: RegExp, ours: string])[] = [
  // Sizes: 2004, LCD1602A, 0802, 20x04, "20,4", and rows first as in 2x16.
  [/^(?:lcd)?0?(\d\d?)(?:0|x0?|, ?)([124])(?:[a-z]\d?)?$/, "$1x$2"],
  [/^(?:lcd)?0?(\d\d?)01[a-z]?(linear|split)$/, "$1x1$2"],
  [/^([124])x(\d\d?)$/, "$2x$1"],
  [/^([48])(?:bits)?$/, "$1bit"],
  // A chip with the letters of its package, or without those of its revision.
  [/^(pcf8574)(?:t|ts|p|n|dw|pw)$/, "$1"],
  [/^(mcp230\d\d)t?e\/?[a-z]{1,2}$/, "$1"],
  [/^(hd44780|st7066)$/, "$1u"],
  [/^splc780d?$/, "splc780d1"],
  [/^ks0070$/, "ks0070b"],
  [/^(st7032)i?(?:0d)?$/, "$1"],
  [/^(aip31068)l?$/, "$1"],
  [/^pca9632$/, "pca9633"],
  // A module as a shop has it, with the letters of its colour or its board.
  [/^(?:ae)?(aqm1602|aqm0802)[a-z][a-z\d]*$/, "$1"],
  [/^(?:nhd)?c0216ciz[a-z\d]*$/, "nhdc0216ciz"],
  [/^weh0*(1602|2004)[a-z\d]*$/, "weh00$1"],
  [/^(?:grovelcdrgb(?:backlight)?|grovergbv[1-4]|jhd1313(?:m\d)?)$/, "grovergb"],
  [/^grovelcdrgb(?:backlight)?v5$/, "grovergbv5"],
  [/^(?:grove|grove16x2(?:lcd)?|jhd1802(?:m\d)?)$/, "grovelcd"],
  [/^dfrobot(?:lcd1602)?rgb$/, "dfr0464"],
  [/^(?:waveshare)?lcd1602rgb(?:module)?$/, "wavesharergb"],
  [/^(?:adafruit)?rgb(?:lcd)?(?:shield|plate)$/, "adafruitrgbshield"],
  [/^(?:yes|y|on|1)$/, "true"],
  [/^(?:no|n|off|0)$/, "false"],
  [/^(?:no|off|false)$/, "none"],
  [/^(?:0|zeros|zeroes)$/, "zero"],
  [/^(?:spaces|blank)$/, "space"],
  [/^(?:centre|centred|centered|middle)$/, "center"],
  [/^(?:point|dot|period)$/, "."],
  [/^comma$/, ","],
  [/^colon$/, ":"],
  [/^gray$/, "grey"],
  [/^catalogs$/, "catalogues"],
];

/** Near misses that are not taken, because more than the spelling must change. */
const ADVICE: readonly { written: RegExp; ours: string; hint: string }[] = [{
  written: /^pcf8574a/,
  ours: "pcf8574",
  hint: 'A PCF8574A is a pcf8574 at another address: write that, and "address: 0x3F" or its own.',
}, {
  written: /^(ks007[38]|s6a007\d|us2066|ssd1\d{3}|st7036|pcf21\d\d|rw10\d\d|rs0010|hd667\d\d)/,
  ours: "hd44780u",
  hint: "lcdsmith does not support that controller. None of those that it has can stand in for " +
    "it: their start, row addresses or ROM may differ.",
}];

/** A value in lower case and plain characters: people also write `A00`, `20 × 4` and `“left”`. */
export function settingName(value: string): string {
  const plain = value.normalize("NFKC").trim().toLowerCase().replace(TYPOGRAPHIC_QUOTES, "$1");
  return plain.replace(/(?<=\d) ?(?:[x×✕*х]|by) ?(?=\d)/, "x");
}

/** Without what parts its words: `glyph_files`, `Glyph Files` and `glyphFiles` are alike. */
function joined(name: string): string {
  return settingName(name).replace(WORD_BREAK, "");
}

/** The one of `known` that a key or a value means, if there is one. */
export function knownSpelling<Name extends string>(
  written: string,
  known: readonly Name[],
): Name | undefined {
  if (known.includes(written as Name)) return written as Name;
  const plain = joined(written);
  const others = OTHER_SPELLINGS.map(([pattern, ours]) => plain.replace(pattern, ours));
  const spellings = new Set([plain, ...others]);
  return known.find((name) => spellings.has(joined(name)));
}

/** A hint for a key or a value that `knownSpelling` does not know. */
export function suggestSpelling(written: string, known: readonly string[]): string | undefined {
  const advice = ADVICE.find((near) =>
    near.written.test(joined(written)) && known.includes(near.ours)
  );
  return advice?.hint ?? suggest(written, known);
}

/** A number, or NaN. It may carry the unit that ends its `key`, as in `i2c_khz: 100 kHz`. */
export function settingNumber(written: string, key: string): number {
  const spelled = settingName(written).replace(/^[\p{Pd}−]/u, "-").replace(/ ?%$/, "percent");
  const unit = key === "volts" ? "v" : key.match(/_([a-z]+)$/)?.[1];
  const amount = unit && spelled.endsWith(unit) ? spelled.slice(0, -unit.length) : spelled;
  const digits = amount.trim().replace(/(?<=\d)_(?=\d)/g, "");
  return digits === "" ? NaN : Number(digits);
}

export function inRange(what: string, value: number, least: number, most: number): number {
  if (value >= least && value <= most) return value;
  throw new OptionError(`The ${what} must be from ${least} to ${most}, not ${value}`);
}

/** The entry of `table` that an option names. */
export function pick<T>(what: string, table: Readonly<Record<string, T>>, value: string): T {
  const names = Object.keys(table);
  const name = knownSpelling(String(value), names);
  if (name !== undefined) return table[name]!;
  const hint = suggestSpelling(String(value), names) ?? "";
  throw new OptionError(`Unknown ${what} ${quote(String(value))}. ${hint}`.trim());
}

/** The number of `name` among `names`. */
export function indexOfName(what: string, names: readonly string[], name: string): number {
  const index = names.indexOf(name);
  if (index >= 0) return index;
  throw new OptionError(`There is no ${what} ${quote(name)}. ${suggest(name, names) ?? ""}`.trim());
}
