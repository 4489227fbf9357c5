import { hexByte, listOf } from "../../base/wording.ts";
import { BACKPACKS, canHaveAddress } from "../../hardware/backpacks.ts";
import { resolveDisplay } from "../../hardware/display.ts";
import type { Transfer } from "../controller/chip.ts";
import type { Finding } from "../controller/findings.ts";
import { attachBackpack, createLcdModule } from "../emulation.ts";
import { type I2cByte, type I2cDevice, isFor, routeTo } from "./i2c_device.ts";
import type { EmulateOptions } from "./reader.ts";

const MOST_TRIAL_BYTES = 2000;
/** A trial is played this slowly, so that only the wiring can be at fault, and not the waits. */
const TRIAL_BYTE_NS = 500e6;
/** A lower score can come about by chance. */
const LEAST_FIT = 3;
/** Those of an initialisation. Any byte is an instruction, so more of them prove nothing. */
const MOST_SCORED_INSTRUCTIONS = 4;

interface Score {
  readonly highest: number;
  readonly final: number;
  /** The controller that the bytes are for, if they tell. */
  readonly chip?: string;
}

/** Each board once, by the first of its names. */
const BOARD_NAMES = Object.keys(BACKPACKS).filter((name, index, names) =>
  names.findIndex((other) => BACKPACKS[other] === BACKPACKS[name]) === index
);

/** Tells which device and which backpack the start of a trace fits, by playing it through each. */
export class BackpackFit {
  readonly #bytes: readonly I2cByte[];
  readonly #devices: readonly I2cDevice[];
  readonly #options: EmulateOptions;

  constructor(bytes: readonly I2cByte[], devices: readonly I2cDevice[], options: EmulateOptions) {
    this.#bytes = bytes;
    this.#devices = devices;
    this.#options = options;
  }

  /** The devices that act as a display would, or else all that may be one, in order of first use. */
  likelyDevices(backpack: string): I2cDevice[] {
    const possible = this.#devicesFor(backpack);
    const fitting = possible.filter((device) => this.#score(backpack, device).highest >= LEAST_FIT);
    if (fitting.length > 0) return fitting;
    return possible.filter(({ shift }) => shift === possible[0]!.shift);
  }

  /** Names the backpacks that make much more sense of the trace than the one in use. */
  findBetter(backpack: string, device: I2cDevice | undefined): Finding | undefined {
    const trials = BOARD_NAMES.flatMap((name) =>
      this.#devicesFor(name).map((device) => ({
        name,
        device,
        ...this.#score(name, device),
      }))
    );
    const best = Math.max(...trials.map(({ final }) => final));
    // One lost nibble spoils all that follows, so the backpack in use is judged at its best.
    const current = device ? this.#score(backpack, device).highest : 0;
    if (best < LEAST_FIT || current >= best / 2) return undefined;

    const winners = trials.filter(({ final }) => final === best);
    const flags = new Set(
      winners.map(({ name, chip }) => `--backpack ${name}${chip ? ` --controller ${chip}` : ""}`),
    );
    const found = winners[0]!.device;
    const toSeeOthers = this.#options.backpack === undefined
      ? ` Other findings are left out; --backpack ${backpack} shows them.`
      : "";
    return {
      rule: "wrongBackpack",
      severity: "fault",
      atNs: Math.round(this.#bytes.find((byte) => isFor(found, byte))!.atNs),
      message: `The bytes for ${hexByte(found.address)} do not fit the backpack ${backpack}\n` +
        `Give ${listOf([...flags], "or")}.${toSeeOthers}`,
      count: 1,
    };
  }

  /** The devices at an address that a backpack can have, or at the one that the caller gave. */
  #devicesFor(backpack: string): I2cDevice[] {
    const given = this.#options.address;
    const { chip } = BACKPACKS[backpack]!;
    return this.#devices.filter(({ address }) =>
      given === undefined ? canHaveAddress(chip, address) : address === given
    );
  }

  /** Plays the device's first bytes through a backpack, on a display of its own. */
  #score(backpack: string, device: I2cDevice): Score {
    const counts = { instructions: 0, characters: 0 };
    let highest = 0;
    const onTransfer = (transfer: Transfer): void => {
      const isSetToItsBus = lcd.chips[0]!.controller.eightBit !== lcd.bus.narrow;
      if (!isSetToItsBus || transfer.read) return;
      if (transfer.rs === 0 && transfer.byte !== 0) counts.instructions++;
      else if (transfer.rs === 1 && isTextOrGlyph(transfer)) counts.characters++;
      highest = Math.max(highest, scoreOf(counts, lcd.findings.list()));
    };
    // An ST7032 also takes all that is meant for an AiP31068.
    const isSerial = backpack === "i2c";
    const { geometry, family, controller } = resolveDisplay(this.#options);
    const withPins = family.interfaces.includes("pins") ? controller : undefined;
    const display = { size: geometry.name, controller: isSerial ? "st7032" : withPins };
    const lcd = createLcdModule({ ...display, running: this.#options.running, onTransfer });
    const send = routeTo(attachBackpack(lcd, { backpack, address: device.address }), device);
    const bytes = this.#bytes.filter((byte) => isFor(device, byte)).slice(0, MOST_TRIAL_BYTES);
    bytes.forEach((byte, index) => send({ ...byte, atNs: (index + 1) * TRIAL_BYTE_NS }));
    const chip = lcd.chips[0]!.controller.settings.follower ? "st7032" : "aip31068";
    const final = scoreOf(counts, lcd.findings.list());
    return { highest, final, chip: isSerial ? chip : undefined };
  }
}

function isTextOrGlyph({ byte, address }: Transfer): boolean {
  return address?.target === "cgram" ? byte < 0x20 : byte >= 0x20 && byte < 0x80;
}

/** What a display made sense of, less the faults. Stock libraries break `rsSetup`, so it is free. */
function scoreOf(
  { instructions, characters }: { instructions: number; characters: number },
  findings: readonly Finding[],
): number {
  const faults = findings.filter(({ rule, severity }) =>
    severity === "fault" && rule !== "rsSetup"
  );
  const faultCount = faults.reduce((sum, { count }) => sum + count, 0);
  return Math.min(instructions, MOST_SCORED_INSTRUCTIONS) + characters - faultCount;
}
