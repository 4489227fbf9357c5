import type { LcdModule } from "../bus/lcd_module.ts";
import { PIN } from "../bus/pin_bus.ts";
import { SIGNALS } from "../bus/wiring.ts";
import type { Channel } from "./channel.ts";
import { ChannelWiring } from "./channel_wiring.ts";
import { limitChannels, type TraceErrors } from "./errors.ts";
import { I2cDecoder } from "./i2c_decoder.ts";
import { I2cPlayer } from "./i2c_player.ts";
import type { EmulateOptions, Played } from "./reader.ts";

const SDA = SIGNALS.sda!;
const SCL = SIGNALS.scl!;
const ENABLES = PIN.e | PIN.e2;
const PULLED_UP = PIN.data | SDA | SCL;

/** A second channel that may be the one with a signal. */
interface Rival {
  readonly signal: string;
  readonly mask: number;
  readonly channel: number;
}

/** Joins a capture's channels to a display: to its pins, or to SDA and SCL of its backpack. */
export class Probe {
  /** The channels that matter. A reader need not look at any others. */
  readonly channelsInUse: ReadonlySet<number>;
  readonly #lcd: LcdModule;
  readonly #wiring: ChannelWiring;
  readonly #i2c?: I2cDecoder;
  readonly #rivals: Rival[] = [];
  /** By channel: the signal that it drives, its level, and its level when nothing drives it. */
  readonly #masks: Uint16Array;
  readonly #levels: Uint8Array;
  readonly #floatingLevels: Uint8Array;
  #signals = 0;
  #started = false;

  constructor(
    channels: readonly Channel[],
    errors: TraceErrors,
    lcd: LcdModule,
    options: EmulateOptions,
  ) {
    limitChannels(channels.length, errors);
    this.#lcd = lcd;
    this.#wiring = new ChannelWiring(channels, lcd.chips.length, errors, options);
    const withGround = channels.length + 1;
    this.#masks = new Uint16Array(withGround);
    this.#levels = new Uint8Array(withGround);
    this.#floatingLevels = new Uint8Array(withGround);

    const { bus, candidates } = this.#wiring;
    for (const [signal, indexes] of candidates) this.#attach(signal, indexes);
    const wired = [...candidates.values()].flat();
    this.channelsInUse = new Set(wired.filter((channel) => channel < channels.length));
    if (bus === "i2c") this.#i2c = new I2cDecoder(new I2cPlayer(errors, lcd, options, "7 bits"));
    else lcd.connect(bus);
  }

  set(channel: number, level: number): void {
    const mask = this.#masks[channel]!;
    this.#levels[channel] = level;
    this.#signals = level ? this.#signals | mask : this.#signals & ~mask;
  }

  /** Nothing drives the channel, so a pull-up decides. */
  float(channel: number): void {
    this.set(channel, this.#floatingLevels[channel]!);
  }

  /** Passes on the levels that were set. */
  sample(atNs: number): void {
    const signals = this.#signals;
    if (this.#rivals.length > 0) this.#compareRivals();
    if (!this.#started) {
      this.#started = true;
      // Times before a trigger are negative, and the display had power by the first of them.
      this.#lcd.poweredAt(atNs);
      if (!this.#i2c) this.#lcd.bus.start(signals);
    }
    if (this.#i2c) this.#i2c.sample(atNs, (signals & SDA) !== 0, (signals & SCL) !== 0);
    else this.#lcd.bus.set(atNs, signals);
  }

  finish(endNs: number): Played {
    return { ...this.#i2c?.player.finish(), endNs };
  }

  #attach(signal: string, channels: readonly number[]): void {
    const mask = SIGNALS[signal]!;
    for (const [rank, channel] of channels.entries()) {
      if (mask & PULLED_UP) this.#floatingLevels[channel] = 1;
      if (rank === 0) this.#masks[channel]! |= mask;
      else this.#rivals.push({ signal, mask, channel });
    }
  }

  /** Channels of one name are often one net, seen in two modules. Only a difference needs asking. */
  #compareRivals(): void {
    const isRead = this.#i2c || this.#signals & ENABLES;
    for (const { signal, mask, channel } of this.#rivals) {
      const wiredLevel = this.#signals & mask ? 1 : 0;
      const matters = isRead || mask & ENABLES;
      if (matters && this.#levels[channel] !== wiredLevel) {
        throw this.#wiring.askWhich(signal, channel);
      }
    }
  }
}
