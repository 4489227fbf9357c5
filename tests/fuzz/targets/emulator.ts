import { strToU8, zipSync } from "fflate";
import { runFirmware } from "../../../lib/emulator/avr/mod.ts";
import { compile, emitJson, emulate } from "../../../mod.ts";
import { probes, session } from "../../support/trace.ts";
import { text } from "./samples.ts";

const WIRES = ["rs", "e", "d4", "d5", "d6", "d7"];
const SAMPLES = Uint8Array.of(12, 14, 12, 12, 14, 12, 8, 10, 8, 8);

export const EMULATOR_TARGETS = {
  trace: {
    seeds: [
      "C:38 W:50 C:0C D:41 42 # note\n",
      `$timescale 1 us $end\n${
        WIRES.map((name, i) => `$var wire 1 ${"abcdef"[i]} ${name} $end\n`)
          .join("")
      }$enddefinitions $end\n#0\n0a 0b 1c 1d 0e 0f\n#50000\n1b\n#50001\n0b\n`,
      `Time [s],${WIRES}\n0,0,0,1,1,0,0\n0.05,0,1,1,1,0,0\n0.051,0,0,1,1,0,0\n`,
      "50000 0x27 0x3C 0x38\n55000 0x27 0x2C 0x28\n",
      `; Channels (6/6): ${WIRES}\n; Samplerate: 1 kHz\n0,0,0,1,1,0,0,0\n0,0,1,1,1,0,0,0\n`,
      `$scope module a $end $var reg 8 d lcd_data [7:0] $end $var reg 8 c db [0:7] $end
$var reg 1 r rs $end $var reg 1 e e $end $var reg 1 f en $end $enddefinitions $end
#0 bUUUUUUUU d bz c 0r He Hf #5 Le Lf $dumpoff xe $end\n`,
      emitJson(compile("screens: { a: x }", { size: "8x1" })),
    ],
    run: (bytes) => emulate(bytes),
  },
  "numbered trace": {
    seeds: [
      "Time[s], Data[Hex]\n0.0, C\n0.05, E\n0.06, C\n",
      "Time [s],Ch 0,Ch 1,D2,D3,x,y\n2026-01-01T00:00:00.1Z,0,1,1,1,0,X\n2026-01-01T00:00:01Z,0,0,1,1,0,0\n",
    ],
    run: (bytes) => emulate(bytes, { pins: { rs: 0, e: 1, d4: 2, d5: 3, d6: 4, d7: 5 } }),
  },
  "I2C table": {
    seeds: [
      "Time [s],Packet ID,Address,Data,Read/Write,ACK/NAK\n0.1,,0x7E,,Write,NAK\n" +
      "0.2,1,0x4E,0x3C 0x38,Write,ACK\n0.3,2,0x4F,0x0C,Read,NAK\n",
      "Time [s],Packet ID,Address,Data,Read/Write,ACK/NAK\n0.1,0,N,4,Write,ACK\n0.2,1,N,'8',Write,ACK\n",
      'name,type,start_time,duration,"ack","address","read","data"\n"I2C","start",0.1,2e-09,,,,\n' +
      '"I2C","address",0.2,8e-05,true,0x27,false,\n"I2C","data",0.3,8e-05,true,,,0x08\n',
      "Time [s], Analyzer Name, Decoded Protocol Result\n" +
      "0.1,I2C,Setup Write to [0x4E] + ACK\n0.2,I2C,0x08 + ACK\n",
      "Id,Time[ns],1:I²C: Address/Data\n1,5,Address write: 27\n2,9,ACK\n3,20,Data write: 08\n",
      "1-8 i2c-1: Address write: 27\n8-9 i2c-1: ACK\n9-17 i2c-1: Data write: 08\n17-18 i2c-1: ACK\n",
    ],
    run: (bytes) => emulate(bytes, { sampleRateHz: 1e5 }),
  },
  session: {
    seeds: [0, 6].map((level) => session(probes(WIRES), { "logic-1-1": SAMPLES }, { level })),
    run: (bytes) => emulate(bytes),
  },
  // A change to the metadata inside a session would only fail its checksum.
  "session metadata": {
    seeds: [
      "[device 1]\ncapturefile=logic-1\ntotal probes=9\nsamplerate=1 kHz\nunitsize=2\n" +
      WIRES.map((name, i) => `probe${i + 1}=${name}\n`).join(""),
    ],
    run: (metadata) => emulate(zipSync({ version: strToU8("2"), metadata, "logic-1-1": SAMPLES })),
  },
  hex: {
    seeds: [":02000000FFCF30\n:00000001FF\n"],
    run: (bytes) => runFirmware(text(bytes), { timeMs: 1 }),
  },
};
