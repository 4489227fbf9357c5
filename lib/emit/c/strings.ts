import { cached, maxBy } from "../../base/lists.ts";
import { hexByte } from "../../base/wording.ts";
import type { Program } from "../../compile/program.ts";
import type { StringSet } from "../../compile/strings.ts";
import { languageSymbol, messageSymbol, textSymbol } from "../../compile/symbols.ts";
import { wrapItems } from "../comment.ts";
import { cLiteral } from "./literal.ts";
import type { CWriter } from "./writer.ts";

export function declareStrings(c: CWriter, { strings }: Program): void {
  const { messages, language } = strings[0]!;
  const all = strings.flatMap((set) => set.messages);
  c.line(`#define UI_LANGUAGES ${strings.length}`);
  c.line(`#define UI_MESSAGES ${messages.length}`);
  const longest = maxBy(all, ({ bytes }) => bytes.length)!;
  c.lines(`#define UI_COPY_SIZE ${longest.bytes.length + 1}`, "");
  if (language) c.enumerate(strings.map((set) => languageSymbol(set.language)));
  c.enumerate(messages.map(({ name }) => messageSymbol(name)));
  c.line("/* Each text as a literal, too. These cost nothing until they are used. */");
  for (const { language, messages } of strings) {
    for (const { name, bytes, cells } of messages) {
      const literal = cLiteral(bytes);
      const note = literal.includes("\\") ? cells.map(({ label }) => label).join("") : undefined;
      c.literal(`#define UI_${textSymbol(language, name)}`, literal, note);
    }
    c.line();
  }
  c.withCLinkage(() => c.template("api/strings"));
}

/** A text in `ui_rt_strings`. */
interface StoredText {
  readonly start: number;
  readonly size: number;
  readonly symbol: string;
}

export function writeStrings(c: CWriter, { strings }: Program): void {
  const { stored, starts } = storeOnce(strings);
  c.template("string_tables", {
    members: stored.map(({ start, size }) => `char at_${start}[${size}];`),
    literals: stored.map(({ symbol }) => `UI_${symbol},`),
    starts: starts.flatMap((own) => {
      const items = own.map((start) => `UI_RT_AT(${start})`);
      return ["{", ...wrapItems(items, "  ", 98), "},"];
    }),
  });
  c.line("/* A language, a slot and its eight rows. */");
  c.line("static const uint8_t ui_rt_slots[] UI_FLASH = {");
  strings.forEach(({ glyphs }, language) => {
    for (const { slot, rows, char } of glyphs) {
      c.line(`  ${language}, ${slot}, ${rows.map(hexByte).join(", ")},`, char);
    }
  });
  c.lines("  0xFF", "};", "");
  c.template("strings");
}

/** Equal texts are stored once. `starts` has those of each language. */
function storeOnce(sets: readonly StringSet[]): { stored: StoredText[]; starts: number[][] } {
  const stored = new Map<string, StoredText>();
  let end = 0;
  const store = (symbol: string, bytes: readonly number[]): StoredText => {
    const text = { start: end, size: bytes.length + 1, symbol };
    end += text.size;
    return text;
  };
  const starts = sets.map(({ language, messages }) =>
    messages.map(({ name, bytes }) =>
      cached(stored, bytes.join(), () => store(textSymbol(language, name), bytes)).start
    )
  );
  return { stored: [...stored.values()], starts };
}
