// Each parser that lcdsmith has, with valid inputs to mutate.
import { applyEdits } from "../../lib/edit/apply_edits.ts";
import { runFirmware } from "../../lib/emulator/avr/mod.ts";
import {
  check,
  compile,
  emitC,
  emitJson,
  emitTypeScript,
  emulate,
  encode,
  findGlyphs,
  starter,
} from "../../mod.ts";
import { pngOf } from "../support/png.ts";
import { ROOT } from "../support/tools.ts";

const sample = (name) => Deno.readTextFileSync(`${ROOT}tests/interface/sample/${name}`);
const FILES = Object.fromEntries(
  ["rom.txt", "glyphs.h", "pt_BR.po", "ja.csv"].map((name) => [name, sample(name)]),
);
const PROJECTS = [
  sample("lcd.yaml"),
  starter()["lcd.yaml"],
  "languages: [en, de]\nmessages: { a: { en: '{b}ż', de: &x ガ }, b: *x }",
];
const text = (bytes) => new TextDecoder().decode(bytes);

function build(project, files) {
  const program = compile(project, {
    readFile: (path) => files[path],
    listFolder: () => Object.keys(files),
  });
  return [emitC, emitTypeScript, emitJson].map((emit) => emit(program));
}

const named = (name, ...seeds) => ({
  seeds: [FILES[name], ...seeds],
  run: (
    bytes,
  ) => [
    check(bytes, { file: name, fallback: ["uppercase", "transliterate"] }),
    build(PROJECTS[0], { ...FILES, [name]: bytes }),
  ],
});

const WIRES = ["rs", "e", "d4", "d5", "d6", "d7"];

export const TARGETS = {
  project: { seeds: PROJECTS, run: (bytes) => build(bytes, FILES) },
  edit: {
    seeds: PROJECTS,
    run: (bytes) =>
      applyEdits(text(bytes), {
        glyphs: [["dot", Array(8).fill(9)], ["flame", Array(8).fill(1)]],
        screens: [["status", ["a"]], ["time", [" b", "c"]]],
      }),
  },
  po: named(
    "pt_BR.po",
    '#, fuzzy\nmsgid "a"\nmsgid_plural "b"\nmsgstr[0] "Выключить\\n\\x41"\n#~ msgid "c"\n',
  ),
  table: named("ja.csv", 'Title\nkey;ja;en;note\ntitle;"a ""b""";Выключить двигатели;c=9 r=2\n'),
  json: {
    seeds: ['{"a": {"de": "x\\u00e4", "b": null}}'],
    run: (bytes) => check(bytes, { file: "de.json" }),
  },
  rom: {
    seeds: [`like a02\n0x08 ☃ U+0391\n${"#...#\n".repeat(8)}0x30 ä\n`],
    run: (bytes) => build(PROJECTS[0], { ...FILES, "rom.txt": bytes }),
  },
  text: {
    seeds: ["Zażółć gęślą jaźń ガｽﾞ ℃ ⁻¹ Ёж %s"],
    run: (bytes) => encode(text(bytes), { fallback: ["similar", "uppercase", "transliterate"] }),
  },
  code: {
    seeds: [
      `${
        FILES["glyphs.h"]
      }/* a */ enum E {A};\nint t[][8] = {\n#if A\n[0] = {(byte)1,0x2,03,0b1,1,1,1}, // b\n#endif\n};`,
      `a:\n${" .byte %00101 ; c\n".repeat(8)}u+2665:\n${" .@.@.\n".repeat(8)}${
        "Row1 '.*...|*....'\n".repeat(7)
      }b = b"\\x01" """\n`,
    ],
    run: (bytes) => findGlyphs(bytes),
  },
  bdf: {
    seeds: [
      'FONTBOUNDINGBOX 5 8 0 -1\nCHARSET_REGISTRY "KOI8"\nCHARSET_ENCODING "R"\nSTARTCHAR a\nENCODING 200\nBBX 5 2 0 1\nBITMAP\n50\nF8\nENDCHAR\n',
    ],
    run: (bytes) => findGlyphs(bytes),
  },
  png: {
    seeds: [pngOf(Array(8).fill("#.#.#.#...#"), { scale: 2 })],
    run: (bytes) => findGlyphs(bytes),
  },
  trace: {
    seeds: [
      "C:38 W:50 C:0C D:41 42 # note\n",
      `$timescale 1 us $end\n${
        WIRES.map((name, i) => `$var wire 1 ${"abcdef"[i]} ${name} $end\n`).join("")
      }$enddefinitions $end\n#0\n0a 0b 1c 1d 0e 0f\n#50000\n1b\n#50001\n0b\n`,
      `Time [s],${WIRES}\n0,0,0,1,1,0,0\n0.05,0,1,1,1,0,0\n0.051,0,0,1,1,0,0\n`,
      "50000 0x27 3C 38\n55000 0x27 2C 28\n",
      emitJson(compile("screens: { a: x }", { size: "8x1" })),
    ],
    run: (bytes) => emulate(bytes),
  },
  hex: {
    seeds: [":02000000FFCF30\n:00000001FF\n"],
    run: (bytes) => runFirmware(text(bytes), { timeMs: 1 }),
  },
};
