import type { Program } from "../compile/program.ts";

/** The strings of a project without screens, by language, for TypeScript and JSON. */
export function stringData({ strings }: Program): Record<string, unknown> {
  const byLanguage = (valueOf: (set: Program["strings"][number]) => unknown): unknown =>
    Object.fromEntries(strings.map((set) => [set.language || "default", valueOf(set)]));
  return strings.length === 0 ? {} : {
    messages: byLanguage((set) => Object.fromEntries(set.messages.map((m) => [m.name, m.bytes]))),
    messageGlyphs: byLanguage((set) => set.glyphs),
  };
}
