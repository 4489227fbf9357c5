import { Report } from "../../lib/base/diagnostic.ts";
import { Source } from "../../lib/base/source.ts";
import { quote } from "../../lib/base/wording.ts";
import { nameOf, readText } from "../io/files.ts";
import type { ProjectFlags } from "../io/project_file.ts";
import { printJson, printLines } from "../io/terminal.ts";
import { decode as decodeBytes } from "../../lib/text/decode.ts";

const WORD = /\\?[^\s,;{}[\]"\\]+/g;
const HEX_CODES = /^(?:0x|\\x|\$)?([\da-f]|(?:[\da-f]{2})+)$/i;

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
  const codes: number[] = [];
  for (const { 0: word, index } of source.text.matchAll(WORD)) {
    const digits = word.match(HEX_CODES)?.[1];
    if (digits === undefined) {
      const hint = "Write codes in hex, as in DF or 0xDF.";
      report.error("bad-value", source.at(index), `${quote(word)} is not a code`, hint);
      continue;
    }
    for (const pair of digits.match(/..?/g)!) codes.push(parseInt(pair, 16));
  }
  report.throwIfFailed();
  return codes;
}
