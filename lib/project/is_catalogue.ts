import { Report } from "../base/diagnostic.ts";
import { decodeLoosely } from "../base/encodings.ts";
import { baseName, type Place } from "../base/source.ts";
import { nearest } from "../base/suggest.ts";
import {
  catalogueFormatOf,
  EXTENSIONS_HINT,
  isCatalogueByName,
} from "../import/catalogues/formats.ts";
import { guessLanguageOfFile } from "../import/catalogues/languages.ts";
import { type Entry, type MapNode, type Node, readYaml } from "../yaml/read_yaml.ts";
import { SECTIONS } from "./schema.ts";

/** Many a catalogue has a heading "menu", and no project has only "menus". */
const SECTION_NAMES = Object.keys(SECTIONS).filter((name) => name !== "menus");
/** A value that other programs' settings have, and texts hardly ever. */
const SETTING = /^(true|false|-?\d[\d.]*)$/;

/**
 * Tells a catalogue from a project: by the file's name, or for YAML by its keys. A doubtful file
 * is a project, whose checks then name its faults.
 *
 * @throws {InputError} For a file that is clearly neither.
 */
export function isCatalogue(
  file: string,
  content: string | Uint8Array,
  encoding?: string,
): boolean {
  if (isCatalogueByName(file)) return true;
  if (baseName(file) === "lcd.yaml") return false;

  const isYaml = catalogueFormatOf(file) === "yaml";
  const source = decodeLoosely(file, content, encoding);
  const report = new Report();
  const root = readYaml(source, report);
  if (!root && report.errorCount === 0) {
    const reason = "read as YAML, it has only comments or nothing";
    throw neither(source.at(0), reason, isYaml ? undefined : EXTENSIONS_HINT);
  }
  if (!isYaml || root?.kind !== "map" || root.entries.every(isSection)) return false;

  const namesALanguage = guessLanguageOfFile(file) !== undefined;
  if (looksLikeProject(root, namesALanguage)) return false;
  const setting = namesALanguage ? undefined : findInside(root, isSetting);
  if (!setting) return true;
  const hint = "If it is a catalogue, put this text in quotes, or its language in the file's name.";
  throw neither(setting.place, "it has no section of a project, and this is no text", hint);
}

function looksLikeProject(root: MapNode, namesALanguage: boolean): boolean {
  // In a catalogue, "display: Anzeige" is a message, and "display:" may head a few.
  const sections = root.entries.filter((entry) => isSection(entry) && entry.value.kind !== "text");
  if (!namesALanguage) return sections.length > 0 || findInside(root, isList) !== undefined;
  const hasRows = sections.some(({ value }) => findInside(value, isList));
  return hasRows || sections.length * 2 > root.entries.length;
}

/** Or a misspelt one. */
function isSection({ key }: Entry): boolean {
  return key.value === "<<" || nearest(key.value, SECTION_NAMES) !== undefined;
}

function isList(node: Node): boolean {
  return node.kind === "list";
}

function isSetting(node: Node): boolean {
  return node.kind === "text" && node.style === "plain" && SETTING.test(node.value);
}

function findInside(node: Node, isWanted: (node: Node) => boolean): Node | undefined {
  if (isWanted(node)) return node;
  for (const { value } of node.kind === "map" ? node.entries : []) {
    const found = findInside(value, isWanted);
    if (found) return found;
  }
}

function neither(place: Place, reason: string, hint?: string): Error {
  const report = new Report();
  report.error("wrong-type", place, `This is neither a project nor a catalogue: ${reason}`, hint);
  return report.failure();
}
