/** One write on the I2C bus. */
export interface I2cWrite {
  /** The 7-bit address. */
  readonly address: number;
  /** At most the project's `i2c_max_bytes`, which is 32 by default. */
  readonly bytes: Uint8Array;
  /** How long to wait afterwards, in microseconds. */
  readonly waitUs: number;
}
