import * as v from "valibot";
import { type InputError, Report } from "../../base/diagnostic.ts";
import { indexOfName } from "../../base/options.ts";
import { Source } from "../../base/source.ts";
import { ParallelHost } from "../bus/host.ts";
import type { LcdModule } from "../bus/lcd_module.ts";
import { type EmulateOptions, isFunctionSet } from "./reader.ts";

const INSTRUCTIONS = v.array(v.object({
  rs: v.picklist([0, 1]),
  byte: v.pipe(v.number(), v.integer(), v.minValue(0), v.maxValue(0xff)),
  waitUs: v.pipe(v.number(), v.minValue(0), v.maxValue(1e12)),
  controller: v.optional(v.picklist([0, 1])),
  nibble: v.optional(v.boolean()),
}));

const BUILD = v.object({
  display: v.optional(v.object({
    size: v.optional(v.string()),
    rom: v.optional(v.string()),
    module: v.optional(v.string()),
    controller: v.optional(v.string()),
  })),
  init: INSTRUCTIONS,
  screens: v.custom<Record<string, unknown>>((value) =>
    typeof value === "object" && value !== null
  ),
});

const FORM = 'Give what "lcdsmith build" writes, or a list of { rs, byte, waitUs }.';
const LONGEST_REASON = 200;

export interface JsonTrace {
  readonly display: v.InferOutput<typeof BUILD>["display"];
  readonly instructions: v.InferOutput<typeof INSTRUCTIONS>;
  readonly dataLines: 4 | 8;
}

/** Reads what `build` writes as JSON, or a bare list of instructions. */
export function readJsonTrace(file: string, text: string, options: EmulateOptions): JsonTrace {
  const source = new Source(file, text);
  const json = parseJson(source);
  const build = Array.isArray(json) ? { init: json, screens: {} } : json;
  const { display, init, screens } = validate(source, BUILD, build);
  const dataLines = init.some(({ nibble }) => nibble) ? 4 : 8;

  const names = Object.keys(screens);
  const screen = options.screen ?? names[0];
  if (screen === undefined) return { display, dataLines, instructions: init };
  indexOfName("screen", names, screen);
  const drawing = validate(source, INSTRUCTIONS, screens[screen]);
  return { display, dataLines, instructions: [...init, ...drawing] };
}

/** Sends the instructions to a display. Returns the time at which they end. */
export function playJsonTrace({ instructions, dataLines }: JsonTrace, lcd: LcdModule): number {
  const [first] = instructions;
  if (!first || !isFunctionSet(first)) lcd.running = true;
  const host = new ParallelHost(lcd, dataLines, lcd.display.family.powerOnUs * 1000);
  host.send(instructions);
  return host.nowNs;
}

function parseJson(source: Source): unknown {
  try {
    return JSON.parse(source.text);
  } catch (error) {
    // The engine gives the place in its message only.
    const position = (error as Error).message.match(/position (\d+)/)?.[1];
    const offset = Math.min(Number(position ?? Infinity), source.text.trimEnd().length);
    throw errorAt(source, offset, "This is not JSON, or it is cut short");
  }
}

function validate<T>(source: Source, schema: v.GenericSchema<unknown, T>, value: unknown): T {
  const result = v.safeParse(schema, value, { abortEarly: true });
  if (result.success) return result.output;
  const [issue] = result.issues;
  const what = v.getDotPath(issue) ?? "the JSON";
  throw errorAt(source, 0, `Cannot read ${what}: ${issue.message.slice(0, LONGEST_REASON)}`, FORM);
}

function errorAt(source: Source, offset: number, message: string, hint?: string): InputError {
  const report = new Report();
  report.error("trace", source.at(offset), message, hint);
  return report.failure();
}
