import { InputError } from "../../base/diagnostic.ts";
import { ENCODING_HINT, encodingNamed, sniffEncoding } from "../../base/encodings.ts";
import { LIMITS } from "../../base/limits.ts";
import type { ByteStream } from "./byte_stream.ts";
import type { TraceErrors } from "./errors.ts";

/** Enough of a trace to tell its format. */
const HEAD_CHARACTERS = 1 << 16;
const EXCERPT_BEFORE = 60;
const EXCERPT_AFTER = 100;
const CARRIAGE_RETURN = 13;

function* decodePieces(input: string | ByteStream, encoding?: string): Generator<string> {
  if (typeof input === "string") {
    yield input.replace(/^\uFEFF/, "");
    return;
  }
  // Only comments and channel names hold more than ASCII, so a stray byte does no harm.
  const decoder = new TextDecoder(sniffEncoding(input.start) ?? encoding);
  for (const piece of input.pieces()) yield decoder.decode(piece, { stream: true });
  yield decoder.decode();
}

/** Reads a trace line by line, holding one piece of it at a time. */
export class Lines implements TraceErrors {
  /** The start of the text. */
  readonly head: string;
  readonly #file: string;
  /** What was read to get the head. */
  readonly #first: string = "";
  readonly #rest: Generator<string>;
  #line = "";
  #number = 0;

  constructor(file: string, input: string | ByteStream, encoding?: string) {
    this.#file = file;
    this.#rest = decodePieces(input, encoding && encodingNamed(encoding));
    while (this.#first.length < HEAD_CHARACTERS) {
      const next = this.#rest.next();
      if (next.done) break;
      this.#first += next.value;
    }
    this.head = this.#first.slice(0, HEAD_CHARACTERS);
  }

  forEach(use: (line: string) => void): void {
    const ending = this.head.includes("\r") && !this.head.includes("\n") ? "\r" : "\n";
    let unfinished = "";
    for (const piece of this.#pieces()) {
      let start = 0;
      for (let end = piece.indexOf(ending); end >= 0; end = piece.indexOf(ending, start)) {
        use(this.#nextLine(unfinished + piece.slice(start, end)));
        unfinished = "";
        start = end + 1;
      }
      unfinished += piece.slice(start);
      // An endless line is refused before it ends. The last character may be a carriage return.
      if (unfinished.length > LIMITS.traceLineCharacters + 1) this.#nextLine(unfinished);
    }
    if (unfinished !== "") use(this.#nextLine(unfinished));
  }

  /** All the text at once, for a format that cannot be streamed. */
  whole(): string {
    let text = "";
    for (const piece of this.#pieces()) {
      text += piece;
      if (text.length > LIMITS.fileBytes) {
        throw this.error(`The file is over ${LIMITS.fileBytes >> 20} MiB`);
      }
    }
    return text;
  }

  /** An error on the line that was read last, at `word` if that is given. */
  error(message: string, word = "", code = "trace"): InputError {
    const index = Math.max(0, this.#line.indexOf(word));
    const isLegacyText = this.head.includes("\uFFFD") && !this.head.includes("\0");
    return new InputError([{
      severity: "error",
      code,
      message: isLegacyText ? `${message}\nThe file is not UTF-8. ${ENCODING_HINT}` : message,
      file: this.#file,
      line: Math.max(1, this.#number),
      column: index + 1,
      excerpt: [
        this.#line.slice(Math.max(0, index - EXCERPT_BEFORE), index),
        this.#line.slice(index, index + EXCERPT_AFTER),
      ],
    }]);
  }

  *#pieces(): Generator<string> {
    yield this.#first;
    yield* this.#rest;
  }

  #nextLine(text: string): string {
    this.#number++;
    this.#line = text.charCodeAt(text.length - 1) === CARRIAGE_RETURN ? text.slice(0, -1) : text;
    if (this.#line.length <= LIMITS.traceLineCharacters) return this.#line;
    throw this.error(
      `This line has over ${LIMITS.traceLineCharacters} characters, which is the limit\n` +
        "Break it into shorter lines.",
      "",
      "limit",
    );
  }
}
