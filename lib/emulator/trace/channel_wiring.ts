import type { InputError } from "../../base/diagnostic.ts";
import { suggest } from "../../base/suggest.ts";
import { listOf, quote } from "../../base/wording.ts";
import { dataLinesOf, missingSignals, namedPins, signalName } from "../bus/wiring.ts";
import {
  type Channel,
  channelsCalled,
  pathOf,
  pinsFlag,
  referenceTo,
  splitNumber,
} from "./channel.ts";
import type { TraceErrors } from "./errors.ts";
import { channelsByNumber } from "./pin_numbers.ts";
import type { EmulateOptions } from "./reader.ts";
import {
  type Candidates,
  candidatesByName,
  DATA,
  HIGH_DATA,
  LOW_DATA,
  namesLcd,
} from "./signal_names.ts";

/** `--pins rw=gnd` says that R/W is tied low. It follows the capture's own channels. */
const GROUND: Channel = { name: "gnd" };
const I2C_SIGNALS = ["sda", "scl"];
/** With more channels than this for one signal, we ask without comparing them. */
const MOST_CANDIDATES = 32;
const MOST_LISTED = 24;

/** Which channel carries which signal: as `--pins` says, or else by its name. */
export class ChannelWiring {
  /** The first channel of a signal is wired. Any others must prove to have the same levels. */
  readonly candidates: Candidates;
  readonly bus: "i2c" | 4 | 8;
  readonly #channels: readonly Channel[];
  readonly #pins: ReadonlyMap<string, string>;
  readonly #errors: TraceErrors;

  constructor(
    channels: readonly Channel[],
    controllers: number,
    errors: TraceErrors,
    options: EmulateOptions,
  ) {
    this.#channels = [...channels, GROUND];
    this.#pins = namedPins(options.pins);
    this.#errors = errors;
    const given = this.#givenChannels(channels);
    const named = candidatesByName(channels, new Set([...given.values()].flat()));
    this.candidates = new Map([...named, ...given]);
    this.bus = this.#chooseBus(controllers);
    this.#dropUnusedSignals(controllers);
    this.#doubtPlainRw();
    for (const [signal, indexes] of this.candidates) {
      if (indexes.length > MOST_CANDIDATES) throw this.askWhich(signal, indexes[1]!);
    }
  }

  /** The error for a signal that may be on its first channel or on `rival`. */
  askWhich(signal: string, rival: number): InputError {
    const choices = [this.candidates.get(signal)![0]!, rival];
    const [a, b] = choices.map((index) => quote(pathOf(this.#channels[index]!)));
    const [flagA, flagB] = choices.map((index) => this.#flagChoosing(signal, index));
    const message = `${signal.toUpperCase()} can be ${a} or ${b}\nGive ${flagA}\nor ${flagB}`;
    return this.#errors.error(message, "", "pins");
  }

  #givenChannels(recorded: readonly Channel[]): Candidates {
    const byNumber = channelsByNumber(this.#pins, recorded, this.#errors);
    const given: Candidates = new Map();
    for (const [signal, where] of this.#pins) {
      const index = byNumber.get(signal);
      const indexes = index === undefined ? channelsCalled(where, this.#channels) : [index];
      if (indexes.length === 0) {
        const hint = suggest(where, recorded.map(({ name }) => name)) ?? "";
        throw this.#errors.error(`There is no channel ${quote(where)}\n${hint}`.trim(), "", "pins");
      }
      if ([...given.values()].some(([other]) => other === indexes[0])) {
        const name = quote(this.#channels[indexes[0]!]!.name);
        throw this.#errors.error(`Two pins are both on the channel ${name}`, "", "pins");
      }
      given.set(signal, indexes);
    }
    return given;
  }

  #chooseBus(controllers: number): "i2c" | 4 | 8 {
    const missing = missingSignals(this.candidates, controllers);
    const hasI2c = I2C_SIGNALS.every((signal) => this.candidates.has(signal));
    const asksForI2c = this.#pins.size > 0 &&
      [...this.#pins.keys()].every((signal) => I2C_SIGNALS.includes(signal));
    if (hasI2c && (asksForI2c || missing.length > 0)) return "i2c";
    if (missing.length === 0) return dataLinesOf(this.candidates);

    const signals = listOf(missing.map((signal) => signal.toUpperCase()), "or");
    const recorded = this.#channels.slice(0, -1);
    const names = listOf(recorded.slice(0, MOST_LISTED).map(({ name }) => quote(name)));
    throw this.#errors.error(
      `No channel is named ${signals}\nThe channels are ${names || "none"}. ` +
        `Say which is which, as in ${this.#exampleFlag(missing)}`,
      "",
      "pins",
    );
  }

  /** A 4-bit bus is often declared as bits 0 to 3 of a vector. */
  #exampleFlag(missing: readonly string[]): string {
    const indexes = [...this.#channels.keys()];
    const lowLines = LOW_DATA.map((signal) => {
      const lines = indexes.filter((index) => signalName(this.#channels[index]!.name) === signal);
      return lines.find((index) => namesLcd(this.#channels[index]!)) ?? lines[0];
    });
    if (missing.join() !== HIGH_DATA.join() || lowLines.includes(undefined)) {
      return "--pins rs=0,e=1,d4=2,d5=3,d6=4,d7=5, or for a backpack --pins sda=0,scl=1.";
    }
    const pins = new Map(this.#pins);
    HIGH_DATA.forEach((signal, bit) =>
      pins.set(signal, referenceTo(lowLines[bit]!, this.#channels))
    );
    return pinsFlag(pins);
  }

  #dropUnusedSignals(controllers: number): void {
    for (const signal of this.candidates.keys()) {
      const isOnOtherBus = I2C_SIGNALS.includes(signal) !== (this.bus === "i2c");
      if (isOnOtherBus || signal === "e2" && controllers < 2) this.candidates.delete(signal);
    }
  }

  /** Beside `lcd_rs` and `lcd_e`, a plain `rw` may be another device's. */
  #doubtPlainRw(): void {
    const isLcd = (signal: string): boolean =>
      namesLcd(this.#channels[this.candidates.get(signal)![0]!]!);
    const rw = this.candidates.get("rw");
    if (!rw || this.#pins.has("rw")) return;
    if (isLcd("rs") && isLcd("e") && !isLcd("rw")) rw.push(this.#channels.indexOf(GROUND));
  }

  /** The flag that puts `signal` on a channel, and the signals beside it on its neighbours. */
  #flagChoosing(signal: string, index: number): string {
    const chosen = this.#channels[index]!;
    const pins = new Map(this.#pins);
    for (const [other, indexes] of this.candidates) {
      const needsSameBus = DATA.includes(signal) && DATA.includes(other);
      const neighbours = indexes.filter((candidate) => {
        const channel = this.#channels[candidate]!;
        const isSameBus = splitNumber(channel)?.series === splitNumber(chosen)?.series;
        return channel.scope === chosen.scope && (isSameBus || !needsSameBus);
      });
      const isOpen = indexes.length > 1 || needsSameBus;
      if (other === signal) pins.set(other, referenceTo(index, this.#channels));
      else if (isOpen && neighbours.length === 1) {
        pins.set(other, referenceTo(neighbours[0]!, this.#channels));
      }
    }
    return pinsFlag(pins);
  }
}
