/** What lcdsmith refuses, each well above real use. docs/limits.md lists them. */
export const LIMITS = {
  fileBytes: 8 * 1024 * 1024,
  nesting: 32,
  /** In YAML, with each alias counted as what it stands for; in a table; or tokens of source code. */
  values: 500_000,
  /** Of one row, option or message. */
  textCharacters: 2000,
  /** Of any other value in YAML, such as a picture. */
  valueCharacters: 20_000,
  /** Of one screen with its messages and options, or of the strings of one language. */
  screenCharacters: 200_000,
  catalogueEntries: 100_000,
  imagePixels: 1 << 22,
  previewPixels: 1 << 26,
  errors: 5000,
  warnings: 20_000,
  languages: 250,
  fields: 1000,
  /** The messages that one message names, with those that they name. */
  nestedMessages: 100,
  /** Fields inside fields, and fields that show the value of a field that shows another's. */
  nestedFields: 32,
  /** The fields, options and fills that one row may have to go through as it is drawn. */
  rowSteps: 250,
  /** With the texts of a list, each row's item fits one byte. */
  menuItems: 250,
  /** Screens times languages. */
  views: 10_000,
  /** Bitmaps, texts that fields pick from, strings and their bytes: each is a 16-bit index in C. */
  tableIndex: 0xffff,
  ticks: 100_000,
  /** A trace may be of any length, but not one of its lines. */
  traceLineCharacters: 1 << 20,
  traceChannels: 100_000,
  simulatedMs: 600_000,
} as const;
