import type { Report } from "../base/diagnostic.ts";
import type { Named, Place, SourceText } from "../base/source.ts";
import { quote } from "../base/wording.ts";
import type { CatalogueEntry, SizeLimit } from "../import/catalogues/entry.ts";
import { findLanguage } from "../import/catalogues/languages.ts";

const LOOKS_LIKE_A_KEY = /^(?=.*(_|[a-z]\.[a-z]))[\w.]+$/;

export interface Message extends Named {
  /** By language. A project without languages has the one language "". */
  readonly texts: Map<string, SourceText>;
  sizeLimit?: SizeLimit;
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
  /** Gettext's entries, for messages that get no text by their name. */
  readonly #byOriginal = new Map<string, [string, SourceText][]>();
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

  translate(message: Message, language: string, text: SourceText): void {
    const first = message.texts.get(language)?.placeAt(0);
    if (!first) return void message.texts.set(language, inLanguage(text, language));
    const where = `${first.source.file}:${first.source.lineAt(first.offset).line}`;
    this.#report.error(
      "duplicate-key",
      inLanguage(text, language).placeAt(0),
      `Message ${quote(message.name)} has a text at ${where} too`,
      "Remove one of the two.",
    );
  }

  /** Adds catalogues' entries, each with its language, once the project's own messages are in. */
  addEntries(entries: readonly (readonly [string, CatalogueEntry])[]): void {
    const defaultOf = ({ texts }: Message): string | undefined =>
      texts.get(this.#defaultLanguage)?.value.normalize("NFC");
    for (const [language, entry] of entries) if (!entry.original) this.#add(language, entry);
    const own = new Set(this.all);
    const ownTexts = new Set(this.all.map(defaultOf));
    for (const [language, entry] of entries) {
      const { original, names, context, texts: [text] } = entry;
      if (!original) continue;
      this.#hasGettext = true;
      const id = original.value.normalize("NFC");
      const isNamed = names.some((name) => own.has(this.get(name)!));
      if (isNamed || !ownTexts.has(id)) this.#add(language, entry);
      else if (text && (context === undefined || names.includes(id))) {
        this.#byOriginal.set(id, [...this.#byOriginal.get(id) ?? [], [language, text]]);
      }
    }
    for (const message of this.all) {
      this.#useOriginal(message);
      for (const [language, text] of this.#byOriginal.get(defaultOf(message)!) ?? []) {
        if (!message.texts.has(language)) this.translate(message, language, text);
      }
    }
  }

  /** A msgid is the default text, or else in gettext's usual language. */
  #useOriginal(message: Message): void {
    const original = this.#originals.get(message);
    const language = message.texts.has(this.#defaultLanguage)
      ? this.#english
      : this.#defaultLanguage;
    if (!original || language === undefined || message.texts.has(language)) return;
    this.translate(message, language, original);
    if (!LOOKS_LIKE_A_KEY.test(original.value)) return;
    const fact = `The key ${quote(original.value)} would be shown as its own text`;
    this.#report.warn("missing-translation", { ...message.place, language }, fact);
  }

  /** Falls back to the default language, with a warning. */
  textOf(message: Message, language: string, report: Report): SourceText | undefined {
    const text = message.texts.get(language);
    if (text) return text;
    const standIn = message.texts.get(this.#defaultLanguage);
    const lacks = (which: string): string =>
      `Message ${quote(message.name)} has no text in ${which}`;
    if (!standIn) {
      return report.error(
        "missing-text",
        message.place,
        lacks(this.#defaultLanguage || "any language"),
      );
    }
    const hint = `The text in ${this.#defaultLanguage} is shown.` +
      (this.#hasGettext ? " A fuzzy translation does not count." : "");
    report.warn("missing-translation", message.place, lacks(language), hint);
    return standIn;
  }

  #add(
    language: string,
    { names, place, texts: [text], original, sizeLimit }: CatalogueEntry,
  ): void {
    const id = original?.value;
    // Two gettext entries that share a label or a context are still two messages.
    const isSame = (message?: Message): boolean =>
      message !== undefined && (this.#originals.get(message)?.value ?? id) === id;
    const message = names.map((name) => this.get(name)).find(isSame) ??
      this.define({ name: names.find((name) => !this.get(name)) ?? names[0]!, place });
    for (const name of names) if (!this.get(name)) this.#byName.set(name, message);
    if (original && !this.#originals.has(message)) this.#originals.set(message, original);
    message.sizeLimit ??= sizeLimit;
    if (text) this.translate(message, language, text);
  }
}
