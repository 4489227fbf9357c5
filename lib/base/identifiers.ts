import type { Report } from "./diagnostic.ts";
import type { Named } from "./source.ts";
import { describeChar, isUnseen, quote } from "./wording.ts";

export function isIdentifier(name: string): boolean {
  return /^[A-Za-z_]\w*$/.test(name);
}

/** Whatever of `text` can stand in an identifier, with `_` for each run of the rest. */
export function toIdentifier(text: string): string {
  return text.normalize("NFKD").replace(/\p{M}/gu, "").replace(/[^A-Za-z\d]+/g, "_")
    .replace(/^_|_$/g, "");
}

function mendingHint(name: string, kind: string): string {
  const unseen = [...name].find((char) => char !== " " && isUnseen(char));
  if (unseen) return `It contains ${describeChar(unseen)}: remove that.`;
  if (/^[\p{Pi}\p{Pf}„‚]./u.test(name)) {
    return 'Typographic quotes count as part of a name: remove them, or write "...".';
  }
  if (/^\/[/*]/.test(name)) return 'If this is a comment, start it with "#".';
  const mended = toIdentifier(name).replace(/^(?=\d)/, `${kind}_`);
  const example = mended ? `: ${quote(mended)}` : "";
  return `Use ASCII letters, digits and "_", with no digit first${example}.`;
}

/** Reports a name that cannot be part of a C identifier. */
export function checkIdentifier({ name, place }: Named, kind: string, report: Report): void {
  if (isIdentifier(name)) return;
  const message = `${quote(name)} cannot name a ${kind}: it is not an identifier in C`;
  report.error("bad-name", place, message, mendingHint(name, kind));
}
