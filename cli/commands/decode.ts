import { Report } from "../../lib/base/diagnostic.ts";
import { Source } from "../../lib/base/source.ts";
import { quote } from "../../lib/base/wording.ts";
import { nameOf, readText } from "../io/files.ts";
import type { ProjectFlags } from "../io/project_file.ts";
import { printJson, printLines } from "../io/terminal.ts";
import { decode as decodeBytes } from "../../lib/text/decode.ts";

export function decode(words: string[], flags: ProjectFlags): void {
  const source = words.join() === "-"
    ? new Source(nameOf("-"), readText("-", flags.encoding))
    : new Source("<bytes>", words.join(" "));
  const text = decodeBytes(readCodes(source), flags);
  if (flags.json) printJson({ text });
  else printLines([text]);
}

/** Codes as people paste them: `DF`, `0xDF,`, `\xDF`, `{ ... }` or run together, `DF43`. */
function readCodes(source: Source): number[] {
  const report = new Report();
  const codes = [...source.text.matchAll(/\\?[^\s,;{}[\]"\\]+/g)].flatMap(({ 0: word, index }) => {
    const digits = word.match(/^(?:0x|\\x|\$)?([\da-f]|(?:[\da-f]{2})+)$/i)?.[1];
    if (digits) return digits.match(/..?/g)!.map((pair) => parseInt(pair, 16));
    report.error(
      "bad-value",
      source.at(index),
      `${quote(word)} is not a code`,
      "Write codes in hex, as in DF or 0xDF.",
    );
    return [];
  });
  report.throwIfFailed();
  return codes;
}
