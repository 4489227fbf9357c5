import type { Report } from "../base/diagnostic.ts";
import { quote } from "../base/wording.ts";
import type { Field } from "../fields/kinds.ts";
import type { Project } from "../project/project.ts";
import { comparePlaceholders } from "../text/placeholders.ts";

/** Reports a name that two things have, since a row could not tell them apart. */
export function checkNames(project: Project, fields: readonly Field[], report: Report): void {
  const byKind = {
    glyph: project.glyphs,
    picture: project.pictures,
    field: fields,
    message: project.messages.all,
  };
  const owners = new Map([["fill", "is built in"]]);
  for (const [kind, items] of Object.entries(byKind)) {
    for (const { name, place } of items) {
      const first = owners.get(name);
      if (!first) owners.set(name, `is a ${kind}`);
      else {
        const message = `${quote(name)} ${first} and cannot name a ${kind}`;
        report.error("bad-name", place, message, "Rename it.");
      }
    }
  }
}

/** Warns of a translation that lacks what its original has to fill in. */
export function checkTranslations(
  project: Project,
  fields: readonly Field[],
  report: Report,
): void {
  const { messages, screens, declaredLanguages: [first] } = project;
  if (screens.length === 0) return messages.checkPrintfFormats();
  const fieldNames = new Set(fields.map(({ name }) => name));
  // A message inside another counts by its original, since its own translations are checked too.
  const fieldsIn = (text: string): string[] => {
    const names = new Set(namesIn(text));
    for (const name of names) {
      const inner = messages.get(name)?.texts.get(first?.name ?? "");
      for (const innerName of namesIn(inner?.value ?? "")) names.add(innerName);
    }
    return [...names].filter((name) => fieldNames.has(name)).map((name) => `{${name}}`).sort();
  };
  for (const { texts } of messages.all) {
    const original = texts.get(first?.name ?? "");
    if (!original) continue;
    for (const text of texts.values()) comparePlaceholders(original, text, fieldsIn, report);
  }
}

function namesIn(text: string): string[] {
  return text.replaceAll("{{", "").match(/(?<=\{)\w+(?=})/g) ?? [];
}
