import { InputError } from "../../base/diagnostic.ts";
import { ENCODING_HINT, encodingNamed, sniffEncoding } from "../../base/encodings.ts";
import { LIMITS } from "../../base/limits.ts";

/** A trace: its text, its bytes, or its bytes piece by piece. */
export type TraceInput = string | Uint8Array | Iterable<Uint8Array>;

/** Enough of a trace to tell its format. */
const HEAD_CHARACTERS = 1 << 14;

function* decodeChunks(input: TraceInput, encoding?: string): Generator<string> {
  if (typeof input === "string") return yield input.replace(/^\uFEFF/, "");
  let decoder: TextDecoder | undefined;
  let first: number[] = [];
  for (let chunk of input instanceof Uint8Array ? [input] : input) {
    if (!decoder) {
      first = [...first, ...chunk.subarray(0, 3)];
      if (first.length < 3) continue;
      // Only comments and channel names hold more than ASCII, so a stray byte does no harm.
      decoder = new TextDecoder(sniffEncoding(Uint8Array.from(first)) ?? encoding);
      yield decoder.decode(Uint8Array.from(first), { stream: true });
      chunk = chunk.subarray(3);
    }
    yield decoder.decode(chunk, { stream: true });
  }
  yield (decoder ?? new TextDecoder()).decode(Uint8Array.from(decoder ? [] : first));
}

/** Reads a trace line by line, holding one piece of it at a time. */
export class Lines {
  /** The start of the text. */
  readonly head: string;
  readonly #file: string;
  readonly #chunks: Iterator<string>;
  #line = "";
  #number = 0;

  constructor(file: string, input: TraceInput, encoding?: string) {
    this.#file = file;
    this.#chunks = decodeChunks(input, encoding && encodingNamed(encoding));
    let head = "";
    for (let next; head.length < HEAD_CHARACTERS && !(next = this.#chunks.next()).done;) {
      head += next.value;
    }
    this.head = head;
  }

  /** A very long line of words comes in several parts. */
  forEach(use: (line: string) => void): void {
    let text = this.head;
    const ending = text.includes("\n") || !text.includes("\r") ? "\n" : "\r";
    for (let done = false; !done;) {
      let start = 0;
      for (let end; (end = text.indexOf(ending, start)) >= 0; start = end + 1) {
        this.#number++;
        use(this.#line = text.slice(start, text.charCodeAt(end - 1) === 13 ? end - 1 : end));
      }
      text = text.slice(start);
      if (text.length > LIMITS.traceLineCharacters) text = this.#breakLongLine(text, use);
      const next = this.#chunks.next();
      if (next.done) done = true;
      else text += next.value;
    }
    if (text === "") return;
    this.#number++;
    use(this.#line = text);
  }

  /** The rest of the text at once, for a format that cannot be streamed. */
  whole(): string {
    let text = this.head;
    for (let next; text.length <= LIMITS.fileBytes && !(next = this.#chunks.next()).done;) {
      text += next.value;
    }
    if (text.length > LIMITS.fileBytes) {
      throw this.error(`The file is over ${LIMITS.fileBytes >> 20} MiB`);
    }
    return text;
  }

  close(): void {
    this.#chunks.return?.();
  }

  /** An error on the line that was read last, at `word` if that is given. */
  error(message: string, word = "", code = "trace"): InputError {
    const index = Math.max(0, this.#line.indexOf(word));
    return new InputError([{
      severity: "error",
      code,
      message: this.head.includes("\uFFFD") && !this.head.includes("\0")
        ? `${message}\nThe file is not UTF-8. ${ENCODING_HINT}`
        : message,
      file: this.#file,
      line: Math.max(1, this.#number),
      column: index + 1,
      excerpt: [
        this.#line.slice(Math.max(0, index - 60), index),
        this.#line.slice(index, index + 100),
      ],
    }]);
  }

  #breakLongLine(text: string, use: (line: string) => void): string {
    const space = text.lastIndexOf(" ");
    this.#number++;
    this.#line = text.slice(0, Math.max(0, space));
    if (text.length - space > LIMITS.traceLineCharacters) {
      throw this.error(
        `This line is over ${LIMITS.traceLineCharacters >> 20} MiB long`,
        "",
        "limit",
      );
    }
    use(this.#line);
    this.#number--;
    return text.slice(space + 1);
  }
}
