import { inRange } from "../../base/options.ts";
import { hexByte, listOf } from "../../base/wording.ts";
import { BACKPACKS, canHaveAddress } from "../../hardware/backpacks.ts";
import { i2cByteNs } from "../bus/i2c_bus.ts";
import type { LcdModule } from "../bus/lcd_module.ts";
import { LIGHT_CHIPS } from "../bus/light_driver.ts";
import type { Finding } from "../controller/findings.ts";
import { attachBackpack, backpackOf, createLcdModule } from "../emulation.ts";
import { BackpackFit } from "./backpack_fit.ts";
import type { TraceErrors } from "./errors.ts";
import { type I2cByte, type I2cDevice, type I2cTransfer, isFor, routeTo } from "./i2c_device.ts";
import type { EmulateOptions, Played } from "./reader.ts";

/** So many bytes are held back, to tell from them which device is the backpack. */
const MOST_HELD_BYTES = 100_000;
const MOST_LISTED = 16;

/** Analysers may show an address with its R/W bit, as 0x4E for 0x27, and do not say so. */
export type AddressForm = "7 bits" | "7 or 8 bits";

/** The time of a byte, for a trace that gives one time for a whole transfer. */
export function byteNsOf({ i2cKhz = 100 }: EmulateOptions): number {
  return i2cByteNs(inRange("I2C clock in kHz", i2cKhz, 1, 3400));
}

/** Takes the traffic of a whole I2C bus, finds the backpack in it, and plays that device's bytes. */
export class I2cPlayer {
  readonly #errors: TraceErrors;
  readonly #lcd: LcdModule;
  readonly #options: EmulateOptions;
  readonly #backpack: string;
  /** Addresses as the trace has them, in the order of their first use. */
  readonly #writtenTo = new Set<number>();
  readonly #unanswered = new Set<number>();
  /** The shifts that may turn those into 7-bit addresses. */
  #shifts: number[];
  readonly #held: I2cByte[] = [];
  /** Set once the device is chosen. */
  #play?: (byte: I2cByte) => void;
  #device?: I2cDevice;
  #wrongBackpack?: Finding;
  #otherBackpack?: Finding;
  #endNs = -Infinity;

  constructor(errors: TraceErrors, lcd: LcdModule, options: EmulateOptions, form: AddressForm) {
    // The real backpack is attached late, and a wrong option should be refused at once.
    attachBackpack(createLcdModule(options), options);
    this.#errors = errors;
    this.#lcd = lcd;
    this.#options = options;
    this.#backpack = backpackOf(options);
    this.#shifts = form === "7 bits" ? [0] : [0, 1];
  }

  start(address: number, isRead: boolean, acknowledged: boolean): I2cTransfer {
    if (!acknowledged) this.#unanswered.add(address);
    else if (this.#shifts.length > 1) {
      if (address > 0x7f) this.#shifts = [1];
      else if (!isRead && address % 2 === 1) this.#shifts = [0];
    }
    return { address, isRead, acknowledged };
  }

  send(transfer: I2cTransfer, atNs: number, value: number, acknowledged: boolean): void {
    if (atNs < this.#endNs) {
      throw this.#errors.error(
        "This transfer starts before the one above has ended\nGive the bus's clock with --i2c-khz.",
      );
    }
    this.#endNs = atNs;
    // A host ends each read by not acknowledging, so only a write is lost in that way.
    if (!transfer.acknowledged || !acknowledged && !transfer.isRead) return;
    if (!transfer.isRead) this.#writtenTo.add(transfer.address);
    const byte = { transfer, atNs, value };
    if (this.#play) return this.#play(byte);
    if (this.#mayBeBackpack(transfer.address)) this.#held.push(byte);
    if (this.#held.length === MOST_HELD_BYTES) this.#connect();
  }

  finish(): Played {
    if (!this.#play) this.#connect();
    const device = this.#device;
    if (!device) {
      const message = `Nothing reached the display\n${this.#describeAbsence()}`;
      throw this.#errors.error(message, "", "no-activity");
    }
    return {
      endNs: Math.max(0, this.#endNs),
      wrongBackpack: this.#wrongBackpack,
      otherBackpack: this.#otherBackpack,
      endsBeforeFirstPulse: this.#held.filter((byte) => isFor(device, byte)).length === 1,
    };
  }

  #mayBeBackpack(traced: number): boolean {
    return this.#shifts.some((shift) => {
      const address = traced >> shift;
      if (LIGHT_CHIPS.has(address)) return true;
      if (this.#options.address !== undefined) return address === this.#options.address;
      return Object.values(BACKPACKS).some(({ chip }) => canHaveAddress(chip, address));
    });
  }

  #connect(): void {
    const devices = this.#shifts.flatMap((shift) =>
      [...this.#writtenTo].map((traced) => ({ address: traced >> shift, shift }))
    );
    const fit = new BackpackFit(this.#held, devices, this.#options);
    const [device, ...others] = fit.likelyDevices(this.#backpack);
    this.#device = device;
    this.#wrongBackpack = fit.findBetter(this.#backpack, device);
    if (!device) {
      this.#play = () => {};
      return;
    }
    if (others.length > 0) this.#otherBackpack = noteOtherDevices(device, others);
    const bus = attachBackpack(this.#lcd, { ...this.#options, address: device.address });
    this.#play = routeTo(bus, device);
    this.#held.forEach(this.#play);
  }

  #describeAbsence(): string {
    if (this.#wrongBackpack) return this.#wrongBackpack.message;
    const list = (addresses: ReadonlySet<number>): string =>
      listOf([...addresses].slice(0, MOST_LISTED).map(hexByte));
    const written = `Bytes were written to ${list(this.#writtenTo) || "no device"}.`;
    const unanswered = this.#unanswered.size > 0
      ? ` Nothing acknowledged ${list(this.#unanswered)}.`
      : "";
    return `${written}${unanswered} Check --address and --backpack.`;
  }
}

function noteOtherDevices(shown: I2cDevice, others: readonly I2cDevice[]): Finding {
  const flags = others.map(({ address }) => `--address ${hexByte(address)}`);
  return {
    rule: "otherBackpack",
    severity: "note",
    atNs: 0,
    message:
      `Several devices may be a backpack, and this is the one at ${hexByte(shown.address)}\n` +
      `For another, give ${listOf(flags, "or")}.`,
    count: 1,
  };
}
