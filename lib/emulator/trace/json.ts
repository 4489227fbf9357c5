import * as v from "valibot";
import { Report } from "../../base/diagnostic.ts";
import { indexOfName } from "../../base/options.ts";
import { Source } from "../../base/source.ts";
import { POWER_ON_WAIT_US } from "../../runtime/backpack.ts";
import { ParallelHost } from "../bus/host.ts";
import type { LcdModule } from "../bus/lcd_module.ts";
import type { EmulateOptions } from "./reader.ts";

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

export interface JsonTrace {
  readonly display: v.InferOutput<typeof BUILD>["display"];
  /** Plays it onto a display, and returns the time at which it ends. */
  play(rig: LcdModule): number;
}

/** Reads what `build` writes as JSON, or a bare list of instructions. */
export function readJsonTrace(file: string, text: string, options: EmulateOptions): JsonTrace {
  const source = new Source(file, text);
  const fail = (offset: number, message: string, hint?: string): never => {
    const report = new Report();
    report.error("trace", source.at(offset), message, hint);
    throw report.failure();
  };
  const checked = <T>(schema: v.GenericSchema<unknown, T>, value: unknown): T => {
    const { issues, output } = v.safeParse(schema, value, { abortEarly: true });
    if (!issues) return output as T;
    const message = `Cannot read ${v.getDotPath(issues[0]) ?? "the JSON"}: ${
      issues[0].message.slice(0, 200)
    }`;
    return fail(
      0,
      message,
      'Give what "lcdsmith build" writes, or a list of { rs, byte, waitUs }.',
    );
  };

  let json: unknown;
  try {
    json = JSON.parse(source.text);
  } catch (error) {
    const position = (error as Error).message.match(/position (\d+)/)?.[1];
    fail(
      Math.min(Number(position ?? Infinity), source.text.trimEnd().length),
      "This is not JSON, or it is cut short",
    );
  }
  const { display, init, screens } = checked(
    BUILD,
    Array.isArray(json) ? { init: json, screens: {} } : json,
  );
  const names = Object.keys(screens);
  const { screen = names[0] } = options;
  if (screen !== undefined) indexOfName("screen", names, screen);
  const instructions = [
    ...init,
    ...(screen === undefined ? [] : checked(INSTRUCTIONS, screens[screen])),
  ];
  return {
    display,
    play(rig): number {
      rig.running ||= instructions[0]?.rs === 1 || (instructions[0]?.byte ?? 0) >> 5 !== 1;
      const host = new ParallelHost(
        rig,
        init.some(({ nibble }) => nibble) ? 4 : 8,
        POWER_ON_WAIT_US * 1000,
      );
      host.send(instructions);
      return host.nowNs;
    },
  };
}
