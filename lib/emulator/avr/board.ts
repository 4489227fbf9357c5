import * as avr from "avr8js";
import { type Image, prescalerAtReset } from "./image.ts";
import { SystemClock } from "./system_clock.ts";

const RAM_BYTES = 2048;
/** Erasing a byte of EEPROM takes this long, and so does writing it, at any clock. */
const EEPROM_STEP_SECONDS = 1.8e-3;
/** `rjmp .-2`, where avr-libc parks a program that has ended. */
const JUMP_TO_SELF = 0xcfff;

/** An input follows its pull-up, so a button that is wired to ground reads as not pressed. */
function followPullUps(port: avr.AVRIOPort): void {
  port.addListener(() => {
    for (let bit = 0; bit < 8; bit++) {
      const state = port.pinState(bit);
      if (state >= avr.PinState.Input) port.setPin(bit, state === avr.PinState.InputPullUp);
    }
  });
}

function addEeprom(cpu: avr.CPU, clock: SystemClock, content: Uint8Array): void {
  const backend = new avr.EEPROMMemoryBackend(content.length);
  backend.memory.set(content);
  const stepCycles = (): number => Math.round(clock.frequency * EEPROM_STEP_SECONDS);
  new avr.AVREEPROM(cpu, backend, {
    ...avr.eepromConfig,
    get eraseCycles(): number {
      return stepCycles();
    },
    get writeCycles(): number {
      return stepCycles();
    },
  });
}

function addWatchdog(cpu: avr.CPU, clock: SystemClock): void {
  new avr.AVRWatchdog(cpu, avr.watchdogConfig, clock);
  const resetCpu = cpu.reset.bind(cpu);
  cpu.reset = () => {
    resetCpu();
    clock.reset();
  };
}

/** An ATmega328P with the peripherals that an Arduino sketch may wait for. */
export class Board {
  readonly cpu: avr.CPU;
  readonly clock: SystemClock;
  readonly ports: Readonly<Record<string, avr.AVRIOPort>>;
  readonly twi: avr.AVRTWI;
  /** The clock before its prescaler. Peripherals count cycles, so they slow down with the CPU. */
  readonly oscillatorHz: number;

  constructor(image: Image, oscillatorHz: number) {
    const cpu = new avr.CPU(new Uint16Array(image.flash.buffer), RAM_BYTES);
    this.cpu = cpu;
    this.oscillatorHz = oscillatorHz;
    this.clock = new SystemClock(cpu, oscillatorHz, prescalerAtReset(image));
    this.ports = {
      b: new avr.AVRIOPort(cpu, avr.portBConfig),
      c: new avr.AVRIOPort(cpu, avr.portCConfig),
      d: new avr.AVRIOPort(cpu, avr.portDConfig),
    };
    Object.values(this.ports).forEach(followPullUps);
    this.twi = new avr.AVRTWI(cpu, avr.twiConfig, oscillatorHz);
    for (const timer of [avr.timer0Config, avr.timer1Config, avr.timer2Config]) {
      new avr.AVRTimer(cpu, timer);
    }
    new avr.AVRUSART(cpu, avr.usart0Config, oscillatorHz);
    new avr.AVRSPI(cpu, avr.spiConfig, oscillatorHz);
    new avr.AVRADC(cpu, avr.adcConfig);
    addEeprom(cpu, this.clock, image.eeprom);
    addWatchdog(cpu, this.clock);
  }

  get nowNs(): number {
    return this.clock.nowNs;
  }

  get halted(): boolean {
    return this.cpu.progMem[this.cpu.pc] === JUMP_TO_SELF && !this.cpu.interruptsEnabled;
  }

  /** Returns sooner if the firmware changes the clock. */
  runFor(ns: number): void {
    const { cpu, clock } = this;
    const hz = clock.frequency;
    const endCycle = cpu.cycles + ns * hz / 1e9;
    while (cpu.cycles < endCycle && clock.frequency === hz) {
      avr.avrInstruction(cpu);
      cpu.tick();
    }
  }
}
