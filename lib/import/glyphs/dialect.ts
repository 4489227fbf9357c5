/** The little in which the languages that people write glyphs in differ. */
export interface Dialect {
  readonly lineComment: RegExp;
  /** A number with a leading zero is octal. */
  readonly octal: boolean;
  /** Hex with no prefix, as in a dump. */
  readonly bareHex: boolean;
}

const ASSEMBLER = /^[ \t]*(\w+:?[ \t]+)?(\.byte|\.?db|dt|defb|fcb|retlw)[ \t]+[\d%$b.]/im;
const BASIC = /^[ \t]*(deflcdchar[ \t[]|(dim|private|public) .{1,80} as byte)/im;

function isHexDump(text: string): boolean {
  const isPairsOfDigits = !/[^\da-f\s,]|\w{3}|\b\w\b/i.test(text);
  const cannotBeDecimal = /[a-f]|\b0/i.test(text);
  return isPairsOfDigits && cannotBeDecimal;
}

export function dialectOf(file: string, text: string): Dialect {
  const endsIn = (extensions: string): boolean => new RegExp(`\\.(${extensions})$`, "i").test(file);
  const isBasic = endsIn("bas|b4r|gcb|pbp|vb") || BASIC.test(text);
  const isAssembler = endsIn("s|asm|a51") || ASSEMBLER.test(text);
  const commentSigns: string[] = [];
  if (!endsIn("py")) commentSigns.push("//");
  if (!endsIn("[mc]?[jt]sx?|rs")) commentSigns.push("#");
  if (endsIn("lua")) commentSigns.push("--");
  if (isBasic) commentSigns.push("(?<!\\bb)'", "rem\\b");
  if (isAssembler || endsIn("cfg|ini")) commentSigns.push(";");
  return {
    lineComment: new RegExp(`(?:${commentSigns.join("|")})(.*)`, "iy"),
    octal: !isBasic && !isAssembler,
    bareHex: isHexDump(text),
  };
}
