// What a project's texts call for, so that a warning about a file is given only where it matters.
import type { Source } from "../base/source.ts";
import type { Rom } from "../hardware/rom.ts";
import type { Node } from "../yaml/nodes.ts";
import { named } from "../yaml/values.ts";
import type { Messages } from "./messages.ts";

export interface Usage {
  /** Those that stand in braces. */
  readonly names: ReadonlySet<string>;
  /** The characters that the ROM lacks. */
  readonly letters: ReadonlySet<string>;
  /** The names of all but glyphs. */
  readonly otherNames: ReadonlySet<string>;
  /** Without screens, it is the firmware that picks among the glyphs. */
  readonly hasScreens: boolean;
}

function keysOf(section: Node | undefined): string[] {
  return section?.kind === "map" ? section.entries.map(({ key }) => named(key).name) : [];
}

export function usageOf(
  source: Source,
  sections: ReadonlyMap<string, Node>,
  messages: Messages,
  rom: Rom,
): Usage {
  const translations = messages.all.flatMap(({ texts }) => [...texts.values()]);
  const text = [source.text, ...translations.map(({ value }) => value)].join("\n").normalize("NFC");
  return {
    names: new Set(text.match(/(?<=\{)\w+(?=})/g)),
    letters: new Set([...new Set(text)].filter((char) => !rom.codeOfChar.has(char))),
    otherNames: new Set([
      "fill",
      ...keysOf(sections.get("fields")),
      ...keysOf(sections.get("pictures")),
      ...messages.all.map(({ name }) => name),
    ]),
    hasScreens: sections.has("screens"),
  };
}
