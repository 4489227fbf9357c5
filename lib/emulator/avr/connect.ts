import { PinState } from "avr8js";
import { OptionError } from "../../base/diagnostic.ts";
import { listOf, quote } from "../../base/wording.ts";
import type { I2cBus } from "../bus/i2c_bus.ts";
import type { LcdModule } from "../bus/lcd_module.ts";
import { PIN } from "../bus/pin_bus.ts";
import { dataLinesOf, missingSignals, SIGNALS } from "../bus/wiring.ts";
import type { Board } from "./board.ts";

/** The port bit of each Arduino Uno pin: 0 to 13, then A0 to A5. */
const ARDUINO_PINS = "d0 d1 d2 d3 d4 d5 d6 d7 b0 b1 b2 b3 b4 b5 c0 c1 c2 c3 c4 c5".split(" ");
const FIRST_ANALOG_PIN = 14;

/** `12`, `d12`, `a0` or `pb4`, in the form `b4`. */
function portBitName(pin: string): string | undefined {
  if (/^p[bcd][0-7]$/.test(pin)) return pin.slice(1);
  if (/^a\d+$/.test(pin)) return ARDUINO_PINS[FIRST_ANALOG_PIN + Number(pin.slice(1))];
  if (/^d?\d+$/.test(pin)) return ARDUINO_PINS[Number(pin.replace("d", ""))];
  return undefined;
}

function portBit(pin: string): [port: string, bit: number] {
  const name = portBitName(pin.toLowerCase());
  if (name) return [name[0]!, Number(name[1])];
  throw new OptionError(
    `${quote(pin)} is not a pin. Use 0 to 13, A0 to A5, or a port bit such as PB4.`,
  );
}

/** Wires a display to the board's pins. A line that nothing drives keeps its last level. */
export function connectPins(board: Board, lcd: LcdModule, pins: ReadonlyMap<string, string>): void {
  const missing = missingSignals(pins, lcd.chips.length);
  if (missing.length > 0) throw new OptionError(`The pins lack ${listOf(missing)}`);
  lcd.connect(dataLinesOf(pins));
  const wires = [...pins].map(([signal, pin]) => {
    const [port, bit] = portBit(pin);
    return { mask: SIGNALS[signal]!, port: board.ports[port]!, bit };
  });

  let levels = 0;
  const update = (): void => {
    for (const { mask, port, bit } of wires) {
      const state = port.pinState(bit);
      if (state === PinState.Low) levels &= ~mask;
      else if (state !== PinState.Input) levels |= mask;
    }
    lcd.bus.set(board.nowNs, levels);
    const driven = lcd.bus.output(board.nowNs);
    if (driven === undefined) return;
    for (const { mask, port, bit } of wires) {
      if (mask & PIN.data) port.setPin(bit, (driven & mask) !== 0);
    }
  };
  for (const port of Object.values(board.ports)) port.addListener(update);
}

/** Puts a bus on the board's I2C pins: nine clocks for a byte, and one for a start or a stop. */
export function connectI2c(board: Board, bus: I2cBus): void {
  const { cpu, twi } = board;
  const after = (clocks: number, then: () => void): void => {
    const cyclesPerClock = board.oscillatorHz / twi.sclFrequency;
    cpu.addClockEvent(then, Math.round(clocks * cyclesPerClock));
  };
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
