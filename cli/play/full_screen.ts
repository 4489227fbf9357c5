// Takes the whole terminal, and gives it back however the process ends.
import { print } from "../io/terminal.ts";

// The other screen, no cursor, and no wrapping of long lines.
const TAKE = "\x1b[?1049h\x1b[?25l\x1b[?7l";
const GIVE_BACK = "\x1b[0m\x1b[?7h\x1b[?25h\x1b[?1049l";
const USUAL_SIZE = { columns: 80, rows: 24 };

const SIGNALS: Readonly<Partial<Record<Deno.Signal, number>>> = Deno.build.os === "windows"
  ? { SIGINT: 2 }
  : { SIGHUP: 1, SIGINT: 2, SIGQUIT: 3, SIGTERM: 15 };

const NAMED_KEYS: Readonly<Record<string, string>> = {
  "\r": "Enter",
  "\n": "Enter",
  "\t": "Tab",
  "\x7f": "Backspace",
  "\b": "Backspace",
  "\x1b": "Escape",
  "\x03": "Interrupt",
  "\x04": "Interrupt",
};
/** By the last letter of their escape sequences. */
const ESCAPED_KEYS: Readonly<Record<string, string>> = {
  A: "Up",
  B: "Down",
  C: "Right",
  D: "Left",
  Z: "BackTab",
};
// deno-lint-ignore no-control-regex
const ONE_KEY = /\x1b[[O][\d;]*(.)|[^]/gu;

export class FullScreen implements Disposable {
  #drawn = "";
  #isTaken = true;

  constructor() {
    Deno.stdin.setRaw(true);
    print(TAKE);
    for (const [signal, number] of Object.entries(SIGNALS)) {
      Deno.addSignalListener(signal as Deno.Signal, () => Deno.exit(128 + number));
    }
    for (const ending of ["unload", "error", "unhandledrejection"]) {
      addEventListener(ending, () => this[Symbol.dispose]());
    }
  }

  get size(): { columns: number; rows: number } {
    const size = Deno.consoleSize();
    return size.columns > 0 ? size : USUAL_SIZE;
  }

  draw(lines: readonly string[]): void {
    const text = `\x1b[H${lines.map((line) => `\x1b[2K${line}`).join("\r\n")}\x1b[J`;
    const stamp = JSON.stringify(this.size) + text;
    if (this.#isTaken && stamp !== this.#drawn) print(text);
    this.#drawn = stamp;
  }

  /** A character, or a name such as `Enter`. It ends when the terminal has gone. */
  async *keys(): AsyncGenerator<string> {
    const decoder = new TextDecoder();
    const buffer = new Uint8Array(1024);
    for (;;) {
      const count = await Deno.stdin.read(buffer).catch(() => null);
      if (count === null) return;
      const text = decoder.decode(buffer.subarray(0, count), { stream: true });
      for (const [key, last] of text.matchAll(ONE_KEY)) {
        yield last ? ESCAPED_KEYS[last] ?? "Other" : NAMED_KEYS[key] ?? key;
      }
    }
  }

  [Symbol.dispose](): void {
    if (!this.#isTaken) return;
    this.#isTaken = false;
    try {
      print(GIVE_BACK);
      Deno.stdin.setRaw(false);
    } catch {
      // The terminal has gone.
    }
  }
}
