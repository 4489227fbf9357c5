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

/** Reports a name that cannot be part of a C identifier. */
export function checkIdentifier({ name, place }: Named, kind: string, report: Report): void {
  if (isIdentifier(name)) return;
  const unseen = [...name].find((char) => char !== " " && isUnseen(char));
  const mended = toIdentifier(name).replace(/^(?=\d)/, `${kind}_`);
  report.error(
    "bad-name",
    place,
    `${quote(name)} cannot name a ${kind}: it is not an identifier in C`,
    unseen
      ? `It contains ${describeChar(unseen)}: remove that.`
      : `Use ASCII letters, digits and "_", with no digit first${
        mended ? `: ${quote(mended)}` : ""
      }.`,
  );
}
