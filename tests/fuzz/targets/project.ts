import { encode } from "../../../mod.ts";
import { build, FILES, PROJECTS, text } from "./samples.ts";

const AS_PASTED = `x-base: &base { Type: Number, width: 3, align: centre }
Display: { size: 1602A, bus: 4bit }
glyphs:
  a: {0x00, B01010, $1F, 0Eh, 4, 0, 0}
  b: |
${"    X O X O X\n".repeat(7)}
fields:
  n: { <<: [*base], Width: 4 }
  c: { type: choice, options: [1,5 kW, “On, off”] }
screens:
  s:
    – {a}{b}{n} // note
`;

const WIRED = `display:
  size: 40x4
  platform: arduino
  busy_flag: true
  pins: { rs: A0, rw: 10, e: 11, e2: D5, d4: 5, d5: 4, d6: 3, d7: 2, backlight: 9 }
screens: { s: [Hi] }
`;

const ON_I2C = `display:
  module: aqm1602
  volts: 3.3 V
  contrast: 40
  slots: 6
  backlight: pca9633
  backlight_address: 0x60
screens: { s: [Hi ←] }
`;

export const PROJECT_TARGETS = {
  wiring: { seeds: [WIRED, ON_I2C], run: (bytes) => build(bytes, FILES) },
  pasted: { seeds: [AS_PASTED], run: (bytes) => build(bytes, FILES) },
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
