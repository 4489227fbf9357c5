import { applyEdits } from "../../../cli/editor/apply_edits.ts";
import { PROJECTS, text } from "./samples.ts";

const WITH_ANCHORS = `x-base: &base
  status: &rows [a, b]
Screens: { <<: *base, time: *rows }
Glyphs:
  <<: { dot: {1, 2, 3, 4, 5, 6, 7} }
`;

export const EDITOR_TARGETS = {
  edit: {
    seeds: [...PROJECTS, WITH_ANCHORS],
    run: (bytes) =>
      applyEdits(text(bytes), {
        glyphs: [["dot", Array(8).fill(9)], ["flame", Array(8).fill(1)]],
        screens: [["status", ["a"]], ["time", [" b", "c"]]],
      }),
  },
};
