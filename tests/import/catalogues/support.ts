import { Report } from "../../../lib/base/diagnostic.ts";
import { decodeCatalogue, readCatalogue } from "../../../lib/import/catalogues/read_catalogue.ts";
import { check, compile, decode } from "../../../mod.ts";

/** The bytes of a text in ISO 8859-1. */
export const latin1 = (text) => Uint8Array.from(text, (char) => char.charCodeAt(0));

export function read(file, content, languages) {
  const report = new Report();
  const options = { languages, writeRomCode: (code) => `<${code.toString(16)}>` };
  const { entries } = readCatalogue(decodeCatalogue(file, content), options, report);
  return { entries, diagnostics: report.diagnostics };
}

/** Each text under its name, or under `language:name` where the file states the language. */
export function textsOf({ entries }) {
  return Object.fromEntries(
    entries.map(({ names, language, texts }) => [
      language ? `${language}:${names[0]}` : names[0],
      texts[0]?.value,
    ]),
  );
}

export const codesOf = (diagnostics) => diagnostics.map(({ code }) => code);
export const checkFile = (file, content) => check(content, { file });

/** Builds the strings of a project with these catalogues: `{ de: { open: "Tür" } }`. */
export function build(files, project) {
  const text = JSON.stringify({
    languages: ["en", "de"],
    catalogues: Object.keys(files),
    ...project,
  });
  const { strings, warnings } = compile(text, { readFile: (path) => files[path] });
  const shown = ({ glyphs }, bytes) =>
    decode(Uint8Array.from(bytes)).replace(/\{0x0(\d)}/g, (_, slot) => glyphs[slot - 1].char);
  const texts = strings.map((set) => [
    set.language,
    Object.fromEntries(set.messages.map(({ name, bytes }) => [name, shown(set, bytes)])),
  ]);
  return { texts: Object.fromEntries(texts), warnings };
}
