import type { I2cBus } from "../bus/i2c_bus.ts";

/** An address byte, and whether a device answered. */
export interface I2cTransfer {
  /** As the trace has it. */
  readonly address: number;
  readonly isRead: boolean;
  readonly acknowledged: boolean;
}

/** A data byte that reached a device, or came from it. */
export interface I2cByte {
  readonly transfer: I2cTransfer;
  readonly atNs: number;
  readonly value: number;
}

/** A device in a trace. */
export interface I2cDevice {
  /** Its 7-bit address. */
  readonly address: number;
  /** 1 if the trace gives addresses with their R/W bit, and else 0. */
  readonly shift: number;
}

export function isFor({ address, shift }: I2cDevice, { transfer }: I2cByte): boolean {
  return transfer.address >> shift === address;
}

/** Gives the function that passes one device's bytes and its backlight's to a display, and drops all others. */
export function routeTo(bus: I2cBus, device: I2cDevice): (byte: I2cByte) => void {
  let open: I2cTransfer | undefined;
  return (byte) => {
    const { transfer, atNs, value } = byte;
    const address = transfer.address >> device.shift;
    if (address !== device.address && !bus.lights.has(address)) return;
    if (transfer !== open) bus.select(address, !transfer.isRead);
    open = transfer;
    if (transfer.isRead) bus.read(atNs);
    else bus.write(atNs, value);
  };
}
