import type { ExpanderChip, PortLoad } from "./expander_chip.ts";
import { IOCON, McpPort, OLAT } from "./mcp_port.ts";

// The bits of IOCON.
const BANK = 0x80; // 1: each port's registers stand together; 0: those of A and B alternate
const SEQOP = 0x20; // 1: the register pointer does not advance

const SECOND_BANK = 0x10;
const REGISTERS = OLAT + 1;
const NO_LOAD = { pulledUp: 0, pulledDown: 0 };

/** An MCP23008, or with two ports an MCP23017. The display is on the last port. */
export class Mcp implements ExpanderChip {
  readonly ports: readonly McpPort[];
  readonly #display: McpPort;
  #iocon = 0;
  #pointer = 0;
  #awaitsPointer = false;

  /** `running` says that a driver has set it up. */
  constructor(load: PortLoad, running: boolean, ports: 1 | 2) {
    this.#display = new McpPort(load, running);
    this.ports = ports === 1 ? [this.#display] : [new McpPort(NO_LOAD, running), this.#display];
    if (running && ports === 1) this.#iocon = SEQOP;
  }

  get levels(): number {
    return this.#display.levels;
  }

  get watchesInputs(): boolean {
    return this.#display.watchesInputs;
  }

  startWrite(): void {
    this.#awaitsPointer = true;
  }

  write(byte: number): void {
    if (this.#awaitsPointer) {
      this.#pointer = byte;
      this.#awaitsPointer = false;
      return;
    }
    const { port, register } = this.#target();
    if (port && register === IOCON) this.#iocon = byte & (this.ports.length > 1 ? 0xfe : 0x3e);
    else port?.write(register, byte);
    this.#advance();
  }

  /** An address that has no register reads as 0. */
  read(drivenLow: number): number {
    const { port, register } = this.#target();
    this.#advance();
    if (!port) return 0;
    return register === IOCON
      ? this.#iocon
      : port.read(register, port === this.#display ? drivenLow : 0);
  }

  sense(drivenLow: number): void {
    this.#display.sense(drivenLow);
  }

  get #alternates(): boolean {
    return this.ports.length > 1 && !(this.#iocon & BANK);
  }

  #target(): { port?: McpPort; register: number } {
    const pointer = this.#pointer;
    if (this.#alternates) return { port: this.ports[pointer & 1], register: pointer >> 1 };
    return { port: this.ports[Math.floor(pointer / SECOND_BANK)], register: pointer % SECOND_BANK };
  }

  #advance(): void {
    const stays = (this.#iocon & SEQOP) !== 0;
    const pointer = this.#pointer;
    if (this.#alternates) this.#pointer = stays ? pointer ^ 1 : (pointer + 1) % (2 * REGISTERS);
    else if (stays) return;
    else if (pointer % SECOND_BANK !== OLAT) this.#pointer++;
    else this.#pointer = (pointer - OLAT + SECOND_BANK) % (SECOND_BANK * this.ports.length);
  }
}
