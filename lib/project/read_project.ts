import type { Report } from "../diagnostic.ts";
import type { DisplayOptions } from "../hardware/display.ts";
import type { Source } from "../source.ts";
import { knownEntries } from "./nodes.ts";
import type { Project } from "./project.ts";
import { readDisplay } from "./read_display.ts";
import { readFields } from "./read_fields.ts";
import { readGlyphs } from "./read_glyphs.ts";
import { readScreens } from "./read_screens.ts";
import { readYaml } from "./yaml.ts";

const SECTIONS = ["display", "glyphs", "fields", "screens"];

/** Reads what it can of a project, so that later steps can report their faults in the same run. */
export function readProject(source: Source, options: DisplayOptions, report: Report): Project {
  const sections = knownEntries(readYaml(source, report), SECTIONS, "the project", report);
  return {
    ...readDisplay(sections.get("display"), source, options, report),
    fields: readFields(sections.get("fields"), report),
    glyphs: readGlyphs(sections.get("glyphs"), report),
    screens: readScreens(sections.get("screens"), report),
  };
}
