// The files of templates/c/ are plain C, with two things that are settled when a header is written:
// `$name` stands for a value, and `#if IF_NAME` keeps lines only if the project has that feature.
import { TEMPLATES } from "../../../templates/embedded.ts";

export type Features = Readonly<Record<string, boolean>>;
/** A list is lines, for a `$name` that stands alone on its line. */
export type TemplateValues = Readonly<Record<string, string | number | readonly string[]>>;

/** Features do not nest. */
const FEATURE_BLOCK = /^#if IF_(\w+)\n([^]*?)(?:^#else\n([^]*?))?^#endif\n/gm;

export function expandTemplate(name: string, values: TemplateValues, features: Features): string[] {
  const source = known(TEMPLATES, `c/${name}.h`);
  const settled = source.replace(
    FEATURE_BLOCK,
    (_, feature, ifOn, ifOff = "") => known(features, feature) ? ifOn : ifOff,
  );
  return settled.trimEnd().split("\n").flatMap((line) => fillLine(line, values));
}

function fillLine(line: string, values: TemplateValues): string[] {
  const [, indent, alone] = line.match(/^( *)\$(\w+)$/) ?? [];
  if (alone) return [known(values, alone)].flat().map((inner) => `${indent}${inner}`);
  return [line.replace(/\$(\w+)/g, (_, key) => String(known(values, key)))];
}

function known<T>(table: Readonly<Record<string, T>>, key: string): T {
  const value = table[key];
  if (value === undefined) throw new Error(`A template of the C runtime needs ${key}`);
  return value;
}
