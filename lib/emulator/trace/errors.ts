import { InputError } from "../../base/diagnostic.ts";
import { LIMITS } from "../../base/limits.ts";

/** Makes errors at the place in a trace that is being read. */
export interface TraceErrors {
  /** The error points at `word`, if that is given. */
  error(message: string, word?: string, code?: string): InputError;
}

/** For a file that has no lines. */
export function errorsOfFile(file: string): TraceErrors {
  return {
    error: (message, _word, code = "trace") =>
      new InputError([{ severity: "error", code, message, file, line: 1, column: 1 }]),
  };
}

export function limitChannels(count: number, errors: TraceErrors): void {
  if (count <= LIMITS.traceChannels) return;
  throw errors.error(
    `The trace has over ${LIMITS.traceChannels} channels, which is the limit\n` +
      "Export only those of the display.",
    "",
    "limit",
  );
}
