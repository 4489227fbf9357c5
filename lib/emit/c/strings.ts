import { hexByte } from "../../base/wording.ts";
import type { Program } from "../../compile/program.ts";
import { languageSymbol, messageSymbol, textSymbol } from "../../compile/symbols.ts";
import { wrapItems } from "../comment.ts";
import { cLiteral } from "./literal.ts";
import type { CWriter } from "./writer.ts";

export function declareStrings(c: CWriter, { strings }: Program): void {
  const { messages, language } = strings[0]!;
  const all = strings.flatMap((set) => set.messages);
  c.line(`#define UI_LANGUAGES ${strings.length}`);
  c.line(`#define UI_MESSAGES ${messages.length}`);
  c.lines(
    `#define UI_COPY_SIZE ${all.reduce((most, m) => Math.max(most, m.bytes.length), 0) + 1}`,
    "",
  );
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
  c.withCLinkage(() => c.template("strings_api"));
}

export function writeStrings(c: CWriter, { strings }: Program): void {
  const stored = new Map<string, { start: number; size: number; symbol: string }>();
  let end = 0;
  const starts = strings.map(({ language, messages }) =>
    messages.map(({ name, bytes }) => {
      const size = bytes.length + 1;
      if (!stored.has(bytes.join())) {
        stored.set(bytes.join(), {
          start: (end += size) - size,
          size,
          symbol: textSymbol(language, name),
        });
      }
      return stored.get(bytes.join())!.start;
    })
  );
  c.line(
    "/* One object, so that an offset finds a text; many literals, since C limits their length. */",
  );
  c.line("static const struct {");
  for (const { start, size } of stored.values()) c.line(`  char at_${start}[${size}];`);
  c.line("} ui_rt_strings UI_FLASH = {");
  for (const { symbol } of stored.values()) c.line(`  UI_${symbol},`);
  c.lines("};", "", "#define UI_RT_AT(n) (n) & 255, (n) >> 8");
  c.line("static const uint8_t ui_rt_starts[][2 * UI_MESSAGES] UI_FLASH = {");
  for (const own of starts) {
    c.line("  {");
    for (const line of wrapItems(own.map((start) => `UI_RT_AT(${start})`), "    ")) c.line(line);
    c.line("  },");
  }
  c.lines("};", "", "/* A language, a slot and its eight rows. */");
  c.line("static const uint8_t ui_rt_slots[] UI_FLASH = {");
  strings.forEach(({ glyphs }, language) => {
    for (const { slot, rows, char } of glyphs) {
      c.line(`  ${language}, ${slot}, ${rows.map(hexByte).join(", ")},`, char);
    }
  });
  c.lines("  0xFF", "};", "");
  c.template("strings");
}
