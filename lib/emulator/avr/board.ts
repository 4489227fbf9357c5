import * as avr from "avr8js";

export const FLASH_BYTES = 32 * 1024;
const RAM_BYTES = 2048;
const EEPROM_BYTES = 1024;
/** `rjmp .-2`, where avr-libc parks a program that has ended. */
const JUMP_TO_SELF = 0xcfff;

/** An ATmega328P with the peripherals that an Arduino sketch may wait for. */
export class Board {
  readonly cpu: avr.CPU;
  readonly ports: Readonly<Record<string, avr.AVRIOPort>>;
  readonly twi: avr.AVRTWI;
  readonly clockHz: number;

  constructor(flash: Uint8Array, clockHz: number) {
    const cpu = this.cpu = new avr.CPU(new Uint16Array(flash.buffer), RAM_BYTES);
    this.clockHz = clockHz;
    this.ports = {
      b: new avr.AVRIOPort(cpu, avr.portBConfig),
      c: new avr.AVRIOPort(cpu, avr.portCConfig),
      d: new avr.AVRIOPort(cpu, avr.portDConfig),
    };
    this.twi = new avr.AVRTWI(cpu, avr.twiConfig, clockHz);
    for (const timer of [avr.timer0Config, avr.timer1Config, avr.timer2Config]) {
      new avr.AVRTimer(cpu, timer);
    }
    new avr.AVRUSART(cpu, avr.usart0Config, clockHz);
    new avr.AVRSPI(cpu, avr.spiConfig, clockHz);
    new avr.AVRADC(cpu, avr.adcConfig);
    new avr.AVREEPROM(cpu, new avr.EEPROMMemoryBackend(EEPROM_BYTES));
    new avr.AVRWatchdog(cpu, avr.watchdogConfig, new avr.AVRClock(cpu, clockHz));
    // An input follows its pull-up, so a button that is wired to ground reads as not pressed.
    for (const port of Object.values(this.ports)) {
      port.addListener(() => {
        for (let bit = 0; bit < 8; bit++) {
          const state = port.pinState(bit);
          if (state >= avr.PinState.Input) port.setPin(bit, state === avr.PinState.InputPullUp);
        }
      });
    }
  }

  get nowNs(): number {
    return this.cpu.cycles * 1e9 / this.clockHz;
  }

  get halted(): boolean {
    return this.cpu.progMem[this.cpu.pc] === JUMP_TO_SELF && !this.cpu.interruptsEnabled;
  }

  runFor(ns: number): void {
    const { cpu } = this;
    for (const end = cpu.cycles + ns * this.clockHz / 1e9; cpu.cycles < end;) {
      avr.avrInstruction(cpu);
      cpu.tick();
    }
  }
}
