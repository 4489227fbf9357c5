// Plays what the generated C or TypeScript sends onto the slowest display, over any bus.
import { busTables } from "../../lib/compile/tables/bus_tables.ts";
import { BackpackHost, ParallelHost } from "../../lib/emulator/bus/host.ts";
import { LcdModule } from "../../lib/emulator/bus/lcd_module.ts";
import { enablePin, PIN } from "../../lib/emulator/bus/pin_bus.ts";
import { slowestTiming } from "../../lib/emulator/controller/timing.ts";
import { resolveBus } from "../../lib/hardware/buses.ts";
import { Painter } from "../../lib/runtime/painter.ts";
import { emitC } from "../../mod.ts";
import { runSteps } from "./c.ts";
import { ENTRY_NAMES } from "./random_menus.ts";

const SANITIZED = [
  "gcc",
  "-std=c99",
  "-fsanitize=address,undefined",
  "-fno-sanitize-recover=all",
];

/** The functions that firmware supplies. Each prints its call as a JSON list. */
function loggingBus({ bus, display }) {
  const [controller, which] = display.geometry.controllers > 1 ? ["uint8_t c, ", "c"] : ["", "0"];
  const log = (name, ...args) =>
    `printf("[\\"${name}\\"${",%d".repeat(args.length)}]\\n", ${args.join(", ")});`;
  const delay = `void ui_delay_us(uint16_t us) { ${log("wait", "us")} }`;
  if (!bus.owned) {
    return `void ui_send(${controller}uint8_t rs, uint8_t b) { ${log("send", "rs", "b", which)} }`;
  }
  return bus.backpack
    ? `${delay}
void ui_i2c_write(uint8_t address, const uint8_t *bytes, uint8_t count) {
  printf("[\\"i2c\\",%d", address);
  while (count--) printf(",%d", *bytes++);
  puts("]");
}`
    : `${delay}
void ui_write_pins(uint8_t rs, uint8_t bits) { ${log("pins", "rs", "bits")} }
void ui_write_enable(${controller}uint8_t level) { ${log("enable", "level", which)} }`;
}

/** The functions of a list named `files`. A step sets `entries`. */
function listInC(names) {
  return `static uint16_t entries;
static const char *const NAMES[] = {${names.map((name) => JSON.stringify(name))}};
uint16_t ui_count_files(void) { return entries; }
const char *ui_name_files(uint16_t index) { return NAMES[index]; }`;
}

/** Runs each step's C statements in turn, and returns the calls that each one made. */
export async function callsOfC(program, steps, compiler = SANITIZED, names = ENTRY_NAMES) {
  const supplied = loggingBus(program) + (program.tables.menus?.lists.length ? listInC(names) : "");
  return (await runSteps(emitC(program), supplied, steps, compiler))
    .map((text) => text.split("\n").filter(Boolean).map((line) => JSON.parse(line)));
}

export class Wire {
  #sent = [];
  #levels = 0;

  constructor({ display, bus, tables }) {
    const record = ({ rs, byte, controller, read }) => {
      this.between?.look();
      if (!read) this.#sent.push([rs, byte, controller]);
    };
    this.lcd = new LcdModule(display, slowestTiming(display.family), record);
    this.lcd.volts = bus.volts;
    this.host = bus.backpack
      ? new BackpackHost(this.lcd, bus.backpack, bus.i2cKhz)
      : new ParallelHost(this.lcd, tables.dataLines, 0);
    if (bus.owned) return;
    // Another library has initialised the display, and left junk in it.
    const library = new Painter({
      ...tables,
      ...busTables(display, resolveBus({ bus: "driver" }, display)),
    });
    this.powerUp().host.send(library.initialise());
    for (const { ddram, cgram } of this.lcd.glass.controllers) {
      ddram.fill(0xf3);
      cgram.fill(0x15);
    }
    this.#sent = [];
  }

  /** Except on I2C, the generated TypeScript leaves this wait to its caller. */
  powerUp() {
    if (this.host instanceof ParallelHost) {
      this.host.nowNs += this.lcd.display.family.powerOnUs * 1000;
    }
    return this;
  }

  /** Plays the TypeScript's writes, and returns what the display received. */
  write(writes) {
    this.host.send(writes);
    return this.#sent.splice(0);
  }

  /** Plays the calls of the C, as if on an infinitely fast processor. */
  call(calls) {
    const { host, lcd: { bus } } = this;
    const functions = {
      send: (rs, byte, controller) => host.send([{ rs, byte, controller, waitUs: 100 }]),
      i2c: (address, ...bytes) => host.send([{ address, bytes, waitUs: 0 }]),
      wait: (us) => host.nowNs += us * 1000,
      pins: (rs, bits) => {
        const data = bus.narrow ? bits << 4 : bits;
        this.#levels = rs ? data | PIN.rs : data;
        bus.set(host.nowNs, this.#levels);
      },
      enable: (level, controller) => {
        const enable = level ? enablePin(controller) : 0;
        bus.set(host.nowNs, this.#levels | enable);
      },
    };
    // A step may print other lists too, such as what a function returned.
    for (const [name, ...args] of calls) functions[name]?.(...args);
    return this.#sent.splice(0);
  }
}
