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
      `t addwf PCL,F\n dc.b $40,-1,"a"\n.b: !byte 4,10,10,14,14,31,31,14 @ c\n\n fcb $ff d\n`,
      `'\\u0151' | 'Ő' => M(4,10,10,14,14,31,31,14),\n{'ű', 1,2,2,4,4,2,2,1}, [[0,-1,0.5,1,1,1,1]]`,
    ],
    run: (bytes) => findGlyphs(bytes),
  },
  bdf: {
    seeds: [
      'FONTBOUNDINGBOX 5 8 0 -1\nCHARSET_REGISTRY "KOI8"\nCHARSET_ENCODING "R"\nSTARTCHAR a\nENCODING 200\nBBX 5 2 0 1\nBITMAP\n50\nF8\nENDCHAR\n',
      "FONT -a-b-c-r-d--8-80-75-75-c-50-ibm-cp437\nFONTBOUNDINGBOX 5 8 1 -1\nSTARTCHAR uni0151\nENCODING 3\nBBX 5 1 1 -3\nBITMAP\nF8\nENDCHAR\n",
    ],
    run: (bytes) => findGlyphs(bytes),
  },
  png: {
    seeds: [pngOf(Array(8).fill("#.#.#.#...#"), { scale: 2 })],
    run: (bytes) => findGlyphs(bytes),
  },
};
