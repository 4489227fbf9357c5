import { findGlyphs } from "../../../mod.ts";
import { pngOf } from "../../support/png.ts";
import { FILES } from "./samples.ts";
export const GLYPH_TARGETS = {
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
};
