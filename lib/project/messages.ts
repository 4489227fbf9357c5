import type { Report } from "../base/diagnostic.ts";
import { groupBy } from "../base/group_by.ts";
import type { Named, Place, SourceText } from "../base/source.ts";
import { quote } from "../base/wording.ts";
import { type CatalogueEntry, looksLikeAKey, type SizeLimit } from "../import/catalogues/entry.ts";
import { findLanguage } from "../import/catalogues/languages.ts";
import { comparePrintfFormats, type PrintfUse } from "../text/placeholders.ts";

export interface Message extends Named {
  /** By language. A project without languages has the one language "". */
  readonly texts: Map<string, SourceText>;
  sizeLimit?: SizeLimit;
  printf?: PrintfUse;
}

/** A catalogue's entry, and the project's language that it is in. */
export interface Translation {
  readonly language: string;
  readonly entry: CatalogueEntry;
}

/** A text whose places say which language it is in. */
export function inLanguage(text: SourceText, language: string): SourceText {
  return { value: text.value, placeAt: (index): Place => ({ ...text.placeAt(index), language }) };
}

/** The messages of a project, gathered from its file and its catalogues. */
export class Messages {
  readonly all: Message[] = [];
  readonly #defaultLanguage: string;
  readonly #english: string | undefined;
  readonly #report: Report;
  readonly #byName = new Map<string, Message>();
  /** The msgid of each message that a gettext entry has named or defined. */
  readonly #originals = new Map<Message, SourceText>();
  #hasGettext = false;

  constructor(languages: readonly string[], report: Report) {
    this.#defaultLanguage = languages[0] ?? "";
    this.#english = findLanguage("en", languages);
    this.#report = report;
  }

  get(name: string): Message | undefined {
    return this.#byName.get(name);
  }

  define(named: Named): Message {
    const message = { ...named, texts: new Map() };
    this.all.push(message);
    this.#byName.set(named.name, message);
    return message;
  }

  setText(message: Message, language: string, text: SourceText): void {
    const earlier = message.texts.get(language);
    if (!earlier) {
      message.texts.set(language, inLanguage(text, language));
      return;
    }
    const { source, offset } = earlier.placeAt(0);
    const where = `${source.file}:${source.lineAt(offset).line}`;
    this.#report.error(
      "duplicate-key",
      inLanguage(text, language).placeAt(0),
      `Message ${quote(message.name)} has a text at ${where} too`,
      "Remove one of the two.",
    );
  }

  /** Adds the catalogues' entries, once the project's own messages are in. */
  addTranslations(translations: readonly Translation[]): void {
    // Entries with keys come first, since an entry with an original may translate one of them.
    for (const translation of translations) {
      if (!translation.entry.original) this.#addByName(translation);
    }
    const withOriginal = translations.filter(({ entry }) => entry.original);
    this.#hasGettext = withOriginal.some(({ entry }) => entry.printf);
    const byOriginal = groupBy(this.#addOrSetAside(withOriginal), originalOf);
    for (const message of this.all) {
      this.#useOriginal(message);
      this.#fillGaps(message, byOriginal.get(this.#defaultTextOf(message)) ?? []);
    }
  }

  /** For a project without screens, whose firmware may give its strings to printf. */
  checkPrintfFormats(): void {
    for (const message of this.all) {
      const original = message.texts.get(this.#defaultLanguage)?.value;
      const isOnlyAKey = original === this.#originals.get(message)?.value &&
        looksLikeAKey(original ?? "");
      if (original === undefined || isOnlyAKey) continue;
      for (const text of message.texts.values()) {
        if (text.value === original) continue;
        comparePrintfFormats(original, text, message.printf ?? {}, this.#report);
      }
    }
  }

  /** Falls back to the default language, with a warning. */
  textOf(message: Message, language: string, report: Report): SourceText | undefined {
    const text = message.texts.get(language);
    if (text) return text;
    const hasNoText = `Message ${quote(message.name)} has no text in`;
    const defaultText = message.texts.get(this.#defaultLanguage);
    if (!defaultText) {
      const lacking = this.#defaultLanguage || "any language";
      report.error("missing-text", message.place, `${hasNoText} ${lacking}`);
      return undefined;
    }
    const onFuzzy = this.#hasGettext ? " A fuzzy translation does not count." : "";
    const hint = `The text in ${this.#defaultLanguage} is shown.${onFuzzy}`;
    report.warn("missing-translation", message.place, `${hasNoText} ${language}`, hint);
    return defaultText;
  }

  /** Returns the entries that name no message, but whose original is a message's default text. */
  #addOrSetAside(translations: readonly Translation[]): Translation[] {
    const keyed = new Set<Message | undefined>(this.all);
    const defaultTexts = new Set(this.all.map((message) => this.#defaultTextOf(message)));
    const setAside: Translation[] = [];
    for (const translation of translations) {
      const { names, context } = translation.entry;
      const original = originalOf(translation);
      const namesAMessage = names.some((name) => keyed.has(this.get(name)));
      const isUnambiguous = context === undefined || names.some((name) => name === original);
      if (namesAMessage || !defaultTexts.has(original)) this.#addByName(translation);
      else if (isUnambiguous) setAside.push(translation);
    }
    return setAside;
  }

  /** Gives the entry's text to the message that it names, or else to a new one. */
  #addByName({ language, entry }: Translation): void {
    const { names, place, texts: [text], original, sizeLimit, printf } = entry;
    const freeNames = names.filter((name) => !this.get(name));
    const message = this.#namedBy(entry) ?? this.define({ name: freeNames[0] ?? names[0]!, place });
    for (const name of freeNames) this.#byName.set(name, message);
    if (original && !this.#originals.has(message)) this.#originals.set(message, original);
    message.sizeLimit ??= sizeLimit;
    message.printf ??= printf;
    if (text) this.setText(message, language, text);
  }

  #namedBy({ names, original }: CatalogueEntry): Message | undefined {
    for (const name of names) {
      const message = this.get(name);
      if (!message) continue;
      // Two gettext entries that share a label or a context are still two messages.
      const itsOriginal = this.#originals.get(message);
      if (!itsOriginal || itsOriginal.value === original?.value) return message;
    }
  }

  /** A msgid is the default text, or else in gettext's usual language. */
  #useOriginal(message: Message): void {
    const original = this.#originals.get(message);
    const hasDefaultText = message.texts.has(this.#defaultLanguage);
    const language = hasDefaultText ? this.#english : this.#defaultLanguage;
    if (!original || language === undefined || message.texts.has(language)) return;
    this.setText(message, language, original);
    if (!looksLikeAKey(original.value)) return;
    const fact = `The key ${quote(original.value)} would be shown as its own text`;
    this.#report.warn("missing-translation", { ...message.place, language }, fact);
  }

  #fillGaps(message: Message, translations: readonly Translation[]): void {
    for (const { language, entry: { texts: [text], printf } } of translations) {
      message.printf ??= printf;
      if (text && !message.texts.has(language)) this.setText(message, language, text);
    }
  }

  #defaultTextOf({ texts }: Message): string | undefined {
    return texts.get(this.#defaultLanguage)?.value.normalize("NFC");
  }
}

function originalOf({ entry }: Translation): string | undefined {
  return entry.original?.value.normalize("NFC");
}
