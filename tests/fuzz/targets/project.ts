import { encode } from "../../../mod.ts";
import { build, FILES, PROJECTS, text } from "./samples.ts";
export const PROJECT_TARGETS = {
  project: { seeds: PROJECTS, run: (bytes) => build(bytes, FILES) },
  rom: {
    seeds: [`like a02\n0x08 ☃ U+0391\n${"#...#\n".repeat(8)}0x30 ä\n`],
    run: (bytes) => build(PROJECTS[0], { ...FILES, "rom.txt": bytes }),
  },
  text: {
    seeds: ["Zażółć gęślą jaźń ガｽﾞ ℃ ⁻¹ Ёж %s"],
    run: (bytes) =>
      encode(text(bytes), {
        fallback: ["similar", "uppercase", "transliterate"],
      }),
  },
};
