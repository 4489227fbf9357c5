// Each parser that lcdsmith has, with valid inputs to mutate.
import { CATALOGUE_TARGETS } from "./targets/catalogues.ts";
import { EDITOR_TARGETS } from "./targets/editor.ts";
import { EMULATOR_TARGETS } from "./targets/emulator.ts";
import { GLYPH_TARGETS } from "./targets/glyphs.ts";
import { PROJECT_TARGETS } from "./targets/project.ts";

export const TARGETS = {
  ...PROJECT_TARGETS,
  ...EDITOR_TARGETS,
  ...CATALOGUE_TARGETS,
  ...GLYPH_TARGETS,
  ...EMULATOR_TARGETS,
};
