/** What lcdsmith refuses, each well above real use. docs/limits.md lists them. */
export const LIMITS = {
  fileBytes: 8 * 1024 * 1024,
  nesting: 32,
  /** Values in a YAML file, with each alias counted as what it stands for. */
  yamlValues: 500_000,
  imagePixels: 1 << 22,
  previewPixels: 1 << 26,
  errors: 5000,
  languages: 250,
  /** The messages that one message names, with those that they name. */
  nestedMessages: 100,
  /** Screens times languages. */
  views: 10_000,
  /** Bitmaps, rows of fields, and texts that fields pick from: each is a 16-bit index in C. */
  tableIndex: 0xffff,
  ticks: 100_000,
  /** A trace may be of any length, but not one of its lines. */
  traceLineCharacters: 1 << 20,
  traceChannels: 100_000,
  simulatedMs: 600_000,
} as const;
