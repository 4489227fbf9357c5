import type { Report } from "../base/diagnostic.ts";
import type { SourceText } from "../base/source.ts";
import { type Conversion, conversionsIn, looksLikeProse, signatureOf } from "./printf.ts";

/** They are for the firmware to fill in, so no fallback may change their letters. */
export const PRINTF_FIELD = /%[-+#\d.*$]*(?:<PRI\w+>|[jzt][diuxo]|[hlL]*[a-z])/g;

/** What a gettext entry says about the use of its texts with printf. */
export interface PrintfUse {
  /** From the flag `c-format` or `no-c-format`. Without one, the original text tells. */
  readonly isFormat?: boolean;
  /** The `msgid_plural`, which has the arguments of every form. */
  readonly plural?: string;
  /** One of several plural forms may leave out the last arguments: "one file". */
  readonly hasSeveralForms?: boolean;
}

/** Warns of a translation that has lost or changed what its original has to fill in. */
export function comparePlaceholders(
  original: SourceText,
  translation: SourceText,
  placeholdersOf: (text: string) => string[],
  report: Report,
): void {
  const wanted = placeholdersOf(original.value).join(" ");
  if (wanted === "") return;
  const found = placeholdersOf(translation.value).join(" ");
  if (found !== wanted) report.warn("placeholders", translation.placeAt(0), differ(wanted, found));
}

/** Warns of a translation for which printf would take other arguments than for its original. */
export function comparePrintfFormats(
  original: string,
  translation: SourceText,
  { isFormat, plural, hasSeveralForms }: PrintfUse,
  report: Report,
): void {
  const format = plural ?? original;
  const hasPercent = format.includes("%") || translation.value.includes("%");
  if (isFormat === false || !hasPercent) return;
  const { wanted, found } = conversionsToCompare(format, translation.value, isFormat);
  const passed = signatureOf(wanted);
  if ("fault" in passed) return;
  const taken = signatureOf(found);
  if ("fault" in taken) {
    const fact = `This translation is no printf format, unlike the original: ${taken.fault}`;
    const hint = "Keep the original's fields, and write %% for a percent sign.";
    report.warn("placeholders", translation.placeAt(taken.index), fact, hint);
    return;
  }
  const typesAgree = taken.types.every((type, i) => type === passed.types[i]);
  const takesAll = taken.types.length === passed.types.length;
  if (typesAgree && (takesAll || hasSeveralForms)) return;
  report.warn(
    "placeholders",
    translation.placeAt(0),
    differ(listConversions(wanted), listConversions(found)),
    "printf must take the same arguments for both. Write %% for a percent sign.",
  );
}

/** Percent signs among words are left out, unless the original is surely a format. */
function conversionsToCompare(
  original: string,
  translation: string,
  isFormat: boolean | undefined,
): { wanted: Conversion[]; found: Conversion[] } {
  const all = { wanted: conversionsIn(original), found: conversionsIn(translation) };
  if (isFormat) return all;
  const wanted = all.wanted.filter((conversion) => !looksLikeProse(conversion, original));
  const hasPercentSign = wanted.length < all.wanted.length;
  if (wanted.length > 0 && !hasPercentSign) return all;
  // printf cannot be given such a text as "50% done", so any translation will do.
  if (wanted.length === 0 && hasPercentSign) return { wanted, found: [] };
  const found = all.found.filter((conversion) => !looksLikeProse(conversion, translation));
  return { wanted, found };
}

function listConversions(conversions: readonly Conversion[]): string {
  return conversions.filter(({ takes }) => takes?.length).map(({ text }) => text).join(" ");
}

function differ(wanted: string, found: string): string {
  return `This translation has ${found || "nothing"} where the original has ${wanted || "nothing"}`;
}
