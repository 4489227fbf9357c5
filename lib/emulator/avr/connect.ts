import { PinState } from "avr8js";
import { OptionError } from "../../base/diagnostic.ts";
import { listOf, quote } from "../../base/wording.ts";
import type { I2cBus } from "../bus/i2c_bus.ts";
import type { LcdModule } from "../bus/lcd_module.ts";
import { dataLinesOf, missingSignals, SIGNALS } from "../bus/wiring.ts";
import type { Board } from "./board.ts";

/** The port bit of each Arduino Uno pin. */
const ARDUINO_PINS = [..."01234567"].map((bit) => `d${bit}`)
  .concat(..."bc".split("").map((port) => [..."012345"].map((bit) => port + bit)));

/** `12`, `D12`, `A0` or `PB4`, as a port and a bit. */
function portBit(pin: string): [port: string, bit: number] {
  const [, analog, number, direct] =
    pin.toLowerCase().match(/^(?:(?:(a)|d?)(\d+)|p([bcd][0-7]))$/) ?? [];
  const found = direct ?? ARDUINO_PINS[Number(number) + (analog ? 14 : 0)];
  if (!found) {
    throw new OptionError(
      `${quote(pin)} is not a pin. Use 0 to 13, A0 to A5, or a port bit such as PB4.`,
    );
  }
  return [found[0]!, Number(found[1])];
}

/** Wires a display to the board's pins. A line that nothing drives keeps its last level. */
export function connectPins(board: Board, rig: LcdModule, pins: ReadonlyMap<string, string>): void {
  const missing = missingSignals(pins, rig.chips.length);
  if (missing.length > 0) throw new OptionError(`The pins lack ${listOf(missing)}`);
  rig.connect(dataLinesOf(pins));
  const wires = [...pins].map(([signal, pin]) => {
    const [port, bit] = portBit(pin);
    return { mask: SIGNALS[signal]!, port: board.ports[port]!, bit };
  });

  let levels = 0;
  const update = (): void => {
    for (const { mask, port, bit } of wires) {
      const state = port.pinState(bit);
      if (state !== PinState.Input) {
        levels = state === PinState.Low ? levels & ~mask : levels | mask;
      }
    }
    rig.bus.set(board.nowNs, levels);
    const driven = rig.bus.output(board.nowNs);
    if (driven === undefined) return;
    for (const { mask, port, bit } of wires) {
      if (mask <= 0x80) port.setPin(bit, (driven & mask) !== 0);
    }
  };
  for (const port of Object.values(board.ports)) port.addListener(update);
}

/** Puts a bus on the board's I2C pins: nine clocks for a byte, and one for a start or a stop. */
export function connectI2c(board: Board, bus: I2cBus): void {
  const { cpu, twi } = board;
  const after = (clocks: number, then: () => void): void =>
    void cpu.addClockEvent(then, Math.round(clocks * board.clockHz / twi.sclFrequency));
  twi.eventHandler = {
    start: () => after(1, () => twi.completeStart()),
    stop: () => after(1, () => twi.completeStop()),
    connectToSlave: (address, write) =>
      after(9, () => twi.completeConnect(bus.select(address, write))),
    writeByte: (byte) =>
      after(9, () => {
        bus.write(board.nowNs, byte);
        twi.completeWrite(true);
      }),
    readByte: () => after(9, () => twi.completeRead(bus.read(board.nowNs))),
  };
}
