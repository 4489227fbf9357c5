/** A device on an I2C bus. */
export interface I2cTarget {
  /** The host has addressed it for writing. */
  start(): void;
  /** A byte, at the end of its acknowledge. */
  write(atNs: number, byte: number): void;
  read(atNs: number): number;
}
