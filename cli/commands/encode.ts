import { hex, hexByte, quote } from "../../lib/base/wording.ts";
import { cLiteral } from "../../lib/emit/c/literal.ts";
import { comment } from "../../lib/emit/comment.ts";
import { formatDiagnostic } from "../../lib/render/diagnostic.ts";
import { readText } from "../io/files.ts";
import type { ProjectFlags } from "../io/project_file.ts";
import { printError, printJson, printLines } from "../io/terminal.ts";
import { encode as encodeText } from "../../lib/text/encode.ts";

interface EncodeFlags extends ProjectFlags {
  readonly cLiteral?: boolean;
}

export function encode(argument: string, flags: EncodeFlags): void {
  const text = argument === "-" ? readText("-", flags.encoding).replace(/\r?\n$/, "") : argument;
  const encoded = encodeText(text, flags);
  if (flags.json) {
    return printJson({ ...encoded, cLiteral: flags.cLiteral && cLiteral(encoded.bytes) });
  }
  for (const { from, to } of encoded.substitutions) {
    printError(`warning: ${quote(from)} is shown as ${quote(to)}\n`);
  }
  for (const warning of encoded.warnings ?? []) printError(`${formatDiagnostic(warning)}\n`);
  const glyphs = encoded.glyphs.map(({ slot, char, rows }) =>
    `slot ${slot}, ${char}: ${rows.map(hexByte).join(", ")}`
  );
  printLines(
    flags.cLiteral
      ? [cLiteral(encoded.bytes), ...glyphs.map(comment)]
      : [encoded.bytes.map((byte) => hex(byte)).join(" "), ...glyphs],
  );
}
