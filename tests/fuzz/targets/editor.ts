import { applyEdits } from "../../../cli/editor/apply_edits.ts";
import { PROJECTS, text } from "./samples.ts";

export const EDITOR_TARGETS = {
  edit: {
    seeds: PROJECTS,
    run: (bytes) =>
      applyEdits(text(bytes), {
        glyphs: [["dot", Array(8).fill(9)], ["flame", Array(8).fill(1)]],
        screens: [["status", ["a"]], ["time", [" b", "c"]]],
      }),
  },
};
