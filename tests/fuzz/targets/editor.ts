import { applyEdits } from "../../../cli/editor/apply_edits.ts";
import { applyOperations } from "../../../cli/editor/operations.ts";
import { starter } from "../../../mod.ts";
import { fragmentOf, projectIn } from "../../../playground/link.ts";
import { PROJECTS, text } from "./samples.ts";

const WITH_ANCHORS = `x-base: &base
  status: &rows [a, b]
Screens: { <<: *base, time: *rows }
Glyphs:
  <<: { dot: {1, 2, 3, 4, 5, 6, 7} }
`;

export const EDITOR_TARGETS = {
  link: { seeds: PROJECTS.map(fragmentOf), run: (bytes) => projectIn(text(bytes)) },
  operations: {
    seeds: [starter("menu")["lcd.yaml"], WITH_ANCHORS],
    run: (bytes) =>
      applyEdits(
        applyOperations(text(bytes), [
          { kind: "rename", what: "field", name: "fan", to: "blower" },
          { kind: "addItem", screen: "status", item: "go" },
          { kind: "setAction", name: "status go", action: ["open", "main"] },
          { kind: "remove", what: "item", name: "air leave" },
        ]),
        { items: [["status go", ["Go on"]]], messages: [["hi", ["Hi"]]] },
      ),
  },
  edit: {
    seeds: [...PROJECTS, WITH_ANCHORS],
    run: (bytes) =>
      applyEdits(text(bytes), {
        glyphs: [["dot", Array(8).fill(9)], ["flame", Array(8).fill(1)]],
        screens: [["status", ["a"]], ["time", [" b", "c"]]],
      }),
  },
};
