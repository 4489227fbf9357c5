/** A trace: its text, its bytes, or its bytes piece by piece. */
export type TraceInput = string | Uint8Array | Iterable<Uint8Array>;

/** Enough to tell a zip archive or a byte order mark. */
const START_BYTES = 4;
const MOST_PIECE_BYTES = 1 << 16;

/** Bytes piece by piece, with a look at the first of them. A piece is valid until the next. */
export class ByteStream {
  readonly start: Uint8Array;
  readonly #rest: Generator<Uint8Array>;

  constructor(input: Uint8Array | Iterable<Uint8Array>) {
    this.#rest = inSmallPieces(input instanceof Uint8Array ? [input] : input);
    this.start = new Uint8Array();
    while (this.start.length < START_BYTES) {
      const next = this.#rest.next();
      if (next.done) break;
      this.start = concat([this.start, next.value]);
    }
  }

  *pieces(): Generator<Uint8Array> {
    yield this.start;
    yield* this.#rest;
  }

  /** All of it at once, or undefined if that is over `mostBytes`. */
  whole(mostBytes: number): Uint8Array | undefined {
    const copies: Uint8Array[] = [];
    let size = 0;
    for (const piece of this.pieces()) {
      size += piece.length;
      if (size > mostBytes) return undefined;
      copies.push(new Uint8Array(piece));
    }
    return concat(copies);
  }

  close(): void {
    this.#rest.return(undefined);
  }
}

function* inSmallPieces(pieces: Iterable<Uint8Array>): Generator<Uint8Array> {
  for (const piece of pieces) {
    for (let at = 0; at < piece.length; at += MOST_PIECE_BYTES) {
      yield piece.subarray(at, at + MOST_PIECE_BYTES);
    }
  }
}

export function concat(pieces: readonly Uint8Array[]): Uint8Array {
  const joined = new Uint8Array(pieces.reduce((size, piece) => size + piece.length, 0));
  let at = 0;
  for (const piece of pieces) {
    joined.set(piece, at);
    at += piece.length;
  }
  return joined;
}
