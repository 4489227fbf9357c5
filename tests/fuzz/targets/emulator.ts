import { runFirmware } from "../../../lib/emulator/avr/mod.ts";
import { compile, emitJson, emulate } from "../../../mod.ts";
import { text } from "./samples.ts";
const WIRES = ["rs", "e", "d4", "d5", "d6", "d7"];

export const EMULATOR_TARGETS = {
  trace: {
    seeds: [
      "C:38 W:50 C:0C D:41 42 # note\n",
      `$timescale 1 us $end\n${
        WIRES.map((name, i) => `$var wire 1 ${"abcdef"[i]} ${name} $end\n`)
          .join("")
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
