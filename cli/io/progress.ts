import { terminalSafe } from "../../lib/render/terminal.ts";
import { writeAll } from "./files.ts";

const FIRST_AFTER_MS = 700;
const EVERY_MS = 100;
const ERASE_LINE = "\r\x1b[K";

/** One line on a terminal that shows how far long work has got. Short work shows nothing. */
export class Progress {
  readonly #label: string;
  #dueAt: number;
  #shown = false;

  constructor(label: string, wanted = true) {
    this.#label = terminalSafe(label).slice(0, 60);
    this.#dueAt = wanted && Deno.stderr.isTerminal()
      ? performance.now() + FIRST_AFTER_MS
      : Infinity;
  }

  show(share: number): void {
    if (performance.now() < this.#dueAt) return;
    this.#dueAt = performance.now() + EVERY_MS;
    this.#shown = true;
    const done = share > 0 ? ` ${Math.min(100, Math.floor(share * 100))}%` : "";
    writeAll(Deno.stderr, `${ERASE_LINE}${this.#label}…${done}`);
  }

  [Symbol.dispose](): void {
    if (this.#shown) writeAll(Deno.stderr, ERASE_LINE);
  }
}
