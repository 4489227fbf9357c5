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
  const written = new Set(fields.map(({ name }) => `{${name}}`));
  const fieldsIn = (text: string): string[] =>
    (text.match(/\{\w+}/g) ?? []).filter((name) => written.has(name)).sort();
  for (const { texts } of messages.all) {
    const original = texts.get(first?.name ?? "");
    if (!original) continue;
    for (const text of texts.values()) comparePlaceholders(original, text, fieldsIn, report);
  }
}
