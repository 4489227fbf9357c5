// Writes traces from first principles, with none of the emulator's own code.
import { strToU8, zipSync } from "fflate";
import { ops } from "./display.ts";

const CHANNELS = ["RS", "RW", "E", "D0", "D1", "D2", "D3", "D4", "D5", "D6", "D7"];
const EASY = { setUp: 1000, high: 1000, hold: 1000, waitNs: 3e6 };

/** Records the levels of a parallel bus. Times are in nanoseconds. */
export class Recorder {
  nowNs = 50e6;
  levels = Object.fromEntries(CHANNELS.map((name) => [name, 0]));
  samples = [[0, { ...this.levels }]];

  constructor(dataLines = 8) {
    this.dataLines = dataLines;
    this.channels = CHANNELS.filter((name) => dataLines === 8 || !/D[0-3]/.test(name));
  }

  set(changes, thenNs = 0) {
    this.samples.push([this.nowNs, { ...Object.assign(this.levels, changes) }]);
    return this.wait(thenNs);
  }

  wait(ns) {
    this.nowNs += ns;
    return this;
  }

  pulse(rs, lines, times = {}, rw = 0) {
    const { setUp, high, hold } = { ...EASY, ...times };
    const data = Object.fromEntries(CHANNELS.slice(3).map((name, bit) => [name, lines >> bit & 1]));
    return this.set({ RS: rs, RW: rw, ...data }, setUp).set({ E: 1 }, high).set({ E: 0 }, hold);
  }

  /** Sends `C:80 D:41`, or a list of instructions. */
  send(list, times = {}) {
    for (const { rs, byte } of typeof list === "string" ? ops(list) : list) {
      this.pulse(rs, byte, times);
      if (this.dataLines === 4) this.pulse(rs, byte << 4, times);
      this.wait(times.waitNs ?? EASY.waitNs);
    }
    return this;
  }

  initialise() {
    if (this.dataLines === 8) return this.send("C:38 0C 06");
    for (const nibble of [3, 3, 3, 2]) this.pulse(0, nibble << 4).wait(5e6);
    return this.send("C:28 0C 06");
  }

  vcd() {
    const id = (i) => String.fromCharCode(33 + i);
    return [
      "$timescale 1 ns $end",
      ...this.channels.map((name, i) => `$var wire 1 ${id(i)} ${name} $end`),
      "$enddefinitions $end",
      ...this.samples.flatMap(([atNs, levels]) => [
        `#${atNs}`,
        ...this.channels.map((name, i) => levels[name] + id(i)),
      ]),
      "",
    ].join("\n");
  }

  /** As Saleae Logic 2 exports it. */
  csv(names = this.channels) {
    const rows = this.samples.map(([atNs, levels]) =>
      [(atNs / 1e9).toFixed(9), ...this.channels.map((name) => levels[name])]
        .join(",")
    );
    return [["Time [s]", ...names].join(","), ...rows, ""].join("\n");
  }

  /** A sample for each microsecond, with each channel on its one of `bits`. */
  binary(bits = [...this.channels.keys()], unitSize = 1) {
    const bytes = new Uint8Array((this.nowNs / 1000 + 1) * unitSize);
    for (const [index, [atNs, levels]] of this.samples.entries()) {
      const unit = new Uint8Array(unitSize);
      this.channels.forEach((name, i) => unit[bits[i] >> 3] |= levels[name] << bits[i] % 8);
      const endNs = this.samples[index + 1]?.[0] ?? this.nowNs + 1000;
      for (let us = atNs / 1000; us < endNs / 1000; us++) {
        bytes.set(unit, us * unitSize);
      }
    }
    return bytes;
  }
}

/** The port bits of RS, E and D4-D7, from Bill Perry's list of boards. */
export const BOARDS = {
  common: ["pcf8574", 0, 2, [4, 5, 6, 7]],
  lcm1602: ["pcf8574", 0, 2, [4, 5, 6, 7]],
  mjkdz: ["pcf8574", 6, 4, [0, 1, 2, 3]],
  lcdxio: ["pcf8574", 4, 6, [0, 1, 2, 3]],
  adafruit: ["mcp23008", 1, 2, [3, 4, 5, 6]],
  "wide-hk": ["mcp23008", 4, 7, [0, 1, 2, 3]],
  jeelabs: ["mcp23008", 4, 6, [0, 1, 2, 3]],
  elecfreaks: ["mcp23008", 7, 6, [5, 4, 3, 2]],
  mlt: ["mcp23008", 1, 3, [4, 5, 6, 7]],
};

/** The I2C transfers that initialise a display behind a board and send it `list`. */
export function i2cTransfers(board, list) {
  const [chip, rsBit, eBit, dataBits] = BOARDS[board];
  const nibble = (rs, value) => {
    const port = dataBits.reduce((all, bit, i) => all | (value >> i & 1) << bit, rs << rsBit);
    return [port, port | 1 << eBit, port];
  };
  const ports = [
    ...[3, 3, 3, 2].map((value) => nibble(0, value)),
    ...[...ops("C:28 01 0C 06"), ...list].map(({ rs, byte }) => [
      ...nibble(rs, byte >> 4),
      ...nibble(rs, byte & 15),
    ]),
  ];
  return chip === "pcf8574"
    ? [[0xff ^ 1 << eBit, 0], ...ports]
    : [[0x05, 0x20], [0x00, 0x00], ...ports.map((bytes) => [0x09, ...bytes])];
}

export function i2cLog(transfers) {
  const hex = (byte) => `0x${byte.toString(16).padStart(2, "0")}`;
  return transfers.map((bytes, i) => `${50000 + i * 6000} 0x20 ${bytes.map(hex).join(" ")}\n`)
    .join("");
}

/**
 * The traffic of a bus at 100 kHz, from transfers `{ address, bytes, read, refused }`. Each frame
 * is an address or a byte, with the time of its first bit.
 */
export function i2cFrames(transfers) {
  return transfers.flatMap(
    ({ address, bytes = [], read = false, refused = false }, packet) => {
      const atUs = 50000 + packet * 6000;
      const common = { packet, address, read };
      return [
        { ...common, atUs, isAddress: true, ack: !refused },
        ...bytes.map((byte, i) => {
          const endsRead = read && i === bytes.length - 1;
          return { ...common, atUs: atUs + 90 * (i + 1), byte, ack: !refused && !endsRead };
        }),
      ];
    },
  );
}

/** A sample of SDA (bit 0) and SCL (bit 1) for each microsecond. */
export function i2cSamples(frames) {
  const [SDA, SCL] = [1, 2];
  const samples = new Uint8Array(frames.at(-1).atUs + 200).fill(SDA | SCL);
  for (const { atUs, isAddress, address, read, byte, ack } of frames) {
    if (isAddress) samples.fill(SCL, atUs - 5, atUs);
    const bits = (isAddress ? address << 1 | read : byte) << 1 | !ack;
    for (let bit = 0; bit < 9; bit++) {
      const at = atUs + bit * 10;
      const sda = bits >> 8 - bit & 1;
      samples.fill(sda, at, at + 10).fill(sda | SCL, at + 3, at + 8);
    }
    // A stop, unless the next byte is drawn over it.
    samples.fill(0, atUs + 90, atUs + 93).fill(SCL, atUs + 93, atUs + 98);
  }
  return samples;
}

/** A PulseView session at 1 MHz. `keys` are those of its device, and `entries` its samples. */
export function session(keys, entries, { version = "2", level = 6 } = {}) {
  const device = { capturefile: "logic-1", samplerate: "1 MHz", ...keys };
  const lines = Object.entries(device).filter(([, value]) => value !== undefined)
    .map(([key, value]) => `${key} = ${value}\n`);
  const metadata = strToU8(`[global]\nsigrok version = 0.2.0\n[device 1]\n${lines.join("")}`);
  return zipSync({ version: strToU8(version), ...entries, metadata }, { level, mtime: 1e12 });
}

/** The keys that name a session's channels, each on its one of `bits`. */
export function probes(names, bits = [...names.keys()]) {
  return Object.fromEntries(names.map((name, i) => [`probe${bits[i] + 1}`, name]));
}
