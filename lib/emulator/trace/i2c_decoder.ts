import type { I2cTransfer } from "./i2c_device.ts";
import type { I2cPlayer } from "./i2c_player.ts";

/** Turns the levels of SDA and SCL into transfers. */
export class I2cDecoder {
  readonly player: I2cPlayer;
  #sda = true;
  #scl = false;
  /** Between a start and a stop. */
  #isBusy = false;
  /** Undefined until the address has come. */
  #transfer?: I2cTransfer;
  #byte = 0;
  #bitCount = 0;

  constructor(player: I2cPlayer) {
    this.player = player;
  }

  sample(atNs: number, sda: boolean, scl: boolean): void {
    const isStartOrStop = scl && this.#scl && sda !== this.#sda;
    const clockRises = scl && !this.#scl;
    if (isStartOrStop) {
      this.#isBusy = !sda;
      this.#transfer = undefined;
      this.#bitCount = 0;
    } else if (clockRises && this.#isBusy) this.#readBit(atNs, sda);
    this.#sda = sda;
    this.#scl = scl;
  }

  #readBit(atNs: number, sda: boolean): void {
    if (this.#bitCount < 8) {
      this.#byte = (this.#byte << 1 | Number(sda)) & 0xff;
      this.#bitCount++;
      return;
    }
    this.#bitCount = 0;
    const acknowledged = !sda;
    if (this.#transfer) this.player.send(this.#transfer, atNs, this.#byte, acknowledged);
    else this.#transfer = this.player.start(this.#byte >> 1, (this.#byte & 1) === 1, acknowledged);
  }
}
