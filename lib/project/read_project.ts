import * as v from "valibot";
import type { DisplayOptions } from "../hardware/display.ts";
import { STEPS, stepsNamed } from "../text/fallback_steps.ts";
import { readSetting } from "../yaml/settings.ts";
import { itemsOf } from "../yaml/values.ts";
import type { Document } from "./document.ts";
import { type FileOptions, ProjectFiles } from "./files.ts";
import type { Project } from "./project.ts";
import { readCatalogues } from "./read_catalogues.ts";
import { readDisplay } from "./read_display.ts";
import { readGlyphFiles, withImportedGlyphs } from "./read_glyph_files.ts";
import { readGlyphs } from "./read_glyphs.ts";
import { chooseLanguages, readLanguages } from "./read_languages.ts";
import { readLetterFiles } from "./read_letter_files.ts";
import { readMessages } from "./read_messages.ts";
import { readPictures } from "./read_pictures.ts";
import { readScreens } from "./read_screens.ts";
import { readMenuSettings } from "./screens/read_menu_settings.ts";
import { usageOf } from "./usage.ts";

/** Options of `compile` and `check`. They win over the project's own settings. */
export interface CompileOptions extends DisplayOptions, FileOptions {
  /** `driver`, `4-bit`, `8-bit`, `pcf8574`, `mcp23008`, `mcp23017` or `i2c`. */
  readonly bus?: string;
  /** Any of `similar`, `uppercase` and `transliterate`. */
  readonly fallback?: readonly string[];
  /** The languages to build, the first to start in; all by default. */
  readonly languages?: readonly string[];
  /** Called now and then with the share of the work that is done, from 0 to 1. */
  readonly onProgress?: (share: number) => void;
}

/** Reads what it can of a project, so that later steps can report their faults in the same run. */
export function readProject(
  { source, sections, report }: Document,
  options: CompileOptions,
): Project {
  const files = new ProjectFiles(options, report);
  const declared = readLanguages(sections.get("languages"), report);
  const languages = declared.map(({ name }) => name);
  const fallback = itemsOf(sections.get("fallback"))
    .flatMap((item) => readSetting(item, v.picklist(STEPS), "fallback", report) ?? []);
  const { display, bus } = readDisplay(sections.get("display"), source, options, files, report);
  const glyphs = readGlyphs(sections.get("glyphs"), report);
  const errorsBefore = report.errorCount;
  const imported = readGlyphFiles(sections.get("glyph_files"), files, report);
  const catalogues = readCatalogues(sections.get("catalogues"), files, languages, report);
  const lacksFiles = report.errorCount > errorsBefore;
  const chosen = chooseLanguages(languages, report.errorCount > 0 ? languages : options.languages);
  const messages = readMessages(sections.get("messages"), catalogues, languages, report);
  const menus = readMenuSettings(sections.get("menus"), report);
  const usage = usageOf(source, sections, messages, display.rom);
  return {
    source,
    display,
    bus,
    lacksFiles,
    declaredLanguages: declared,
    languages: chosen,
    fallback: stepsNamed(options.fallback ?? fallback),
    messages,
    glyphs: withImportedGlyphs(glyphs, imported, usage, report),
    letters: readLetterFiles(sections.get("letter_files"), files, usage, report),
    pictures: readPictures(sections.get("pictures"), display.geometry, files, report),
    screens: readScreens(sections.get("screens"), menus, report),
    menus,
  };
}
