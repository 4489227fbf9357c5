// One file serves Make, Ninja and CMake, which agree on few escapes. A path that Make would take
// for something else, and that has no escape common to them, is refused.
import { type Diagnostic, OptionError } from "../../lib/base/diagnostic.ts";
import { describeChar, quote } from "../../lib/base/wording.ts";
import { fileWarning } from "./files.ts";

const IS_WINDOWS = Deno.build.os === "windows";

/** Each is tried on a path without its leading `./`, which Make drops. */
const MISREADINGS: readonly (readonly [pattern: RegExp, reading: string])[] = [
  [/[^ -~\x80-\uFFFF]/, "the end of a name"],
  [/;/, "the start of a command"],
  [/\$[({]/, "a variable or a function"],
  [/=/, "an assignment"],
  // Make takes `\:`, but CMake hands it on without the backslash.
  [/:/, "the end of the outputs"],
  [/\|/, "the start of order-only inputs"],
  [/%/, "a pattern"],
  [/[*?]|\[(?=.*\])/s, "a wildcard"],
  [/\\/, "an escape"],
  [/^~/, "a home folder"],
  [/^-l/, "a library"],
  [/\)$/, "the end of an archive's member"],
  [/[ &]$/, "a part of the rule"],
  [/^\.[A-Z_]+$/, "a special target"],
];

const DIRECTIVE =
  /^(?:[-s]?include|-?load|(?:un)?define|endef|(?:un)?export|override|private|vpath|ifn?def|ifn?eq|else|endif)$/;

/** Make reads these as they are. Ninja 1.11 splits a name at them, and has no escape. */
const SPLITS_IN_NINJA = /["&'<>^`]/;

/** A rule for the outputs. The empty rules keep Make going when an input has been removed. */
export function depfile(outputs: readonly string[], inputs: readonly string[]): string {
  const targets = outputs.map(asWord);
  const prerequisites = inputs.map(asWord);
  const rule = `${targets.join(" ")}: ${prerequisites.join(" ")}\n`;
  return rule + prerequisites.map((word) => `${word}:\n`).join("");
}

export function depfileWarnings(file: string, paths: readonly string[]): Diagnostic[] {
  return paths.flatMap((path) => {
    const char = path.match(SPLITS_IN_NINJA)?.[0];
    if (char === undefined) return [];
    const message =
      `Make can follow ${quote(path)}, but Ninja ends a name at ${describeChar(char)}` +
      "\nFor Ninja, rename it, or give a relative path without that character.";
    return [fileWarning("depfile", file, message)];
  });
}

function asWord(given: string): string {
  const path = IS_WINDOWS ? given.replaceAll("\\", "/") : given;
  refuseIfMisread(path);
  if (DIRECTIVE.test(path)) return `./${path}`;
  return path.replace(/[ #]/g, "\\$&").replaceAll("$", () => "$$");
}

function refuseIfMisread(path: string): void {
  const withoutDrive = IS_WINDOWS ? path.replace(/^[a-z]:/i, "") : path;
  const name = withoutDrive.replace(/^(?:\.\/+)+/, "");
  for (const [pattern, reading] of MISREADINGS) {
    const found = name.match(pattern)?.[0];
    if (found === undefined) continue;
    throw new OptionError(
      `Cannot name ${quote(path)} in a depfile: Make reads ${quote(found)} there as ${reading}. ` +
        "Rename it, give a path without that part, or leave out --depfile.",
    );
  }
}

/**
 * Whether lcdsmith wrote `old`. Ninja allows no comment in a depfile, so there is no mark to look
 * for. It is one rule with nothing but its empty rules, for this build's outputs or for a project.
 */
export function isOurDepfile(old: string, fresh: string): boolean {
  const [rule = "", ...emptyRules] = old.replace(/\n$/, "").split("\n");
  const { targets, inputs } = wordsOfRule(rule);
  const expected = inputs.map((word) => `${word}:`);
  // Version 0.1.0 wrote no empty rule for the first input.
  const hasOurForm = [expected, expected.slice(1)]
    .some((lines) => lines.join("\n") === emptyRules.join("\n"));
  const freshTargets = new Set(wordsOfRule(fresh.split("\n", 1)[0]!).targets);
  const isForThisBuild = targets.some((word) => freshTargets.has(word));
  const isForProject = targets.some((word) => /\.(?:h|hpp|m?ts|json)$/i.test(word)) &&
    inputs.some((word) => /\.ya?ml$/i.test(word));
  return hasOurForm && (isForThisBuild || isForProject);
}

function wordsOfRule(rule: string): { targets: string[]; inputs: string[] } {
  const words = rule.split(/(?<!\\) /).filter((word) => word !== "");
  const targetCount = words.findIndex((word) => word.endsWith(":")) + 1;
  const targets = words.slice(0, targetCount).map((word) => word.replace(/:$/, ""));
  return { targets, inputs: words.slice(targetCount) };
}
