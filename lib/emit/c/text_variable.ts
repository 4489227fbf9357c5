import { cached, repeated } from "../../base/lists.ts";
import { hexByte, plural } from "../../base/wording.ts";
import type { Tables } from "../../runtime/tables.ts";
import { TextValue } from "../../runtime/text.ts";
import type { Spelling, TextVariable } from "../../runtime/variables.ts";
import { wrapItems } from "../comment.ts";
import { hasSetter } from "../setters.ts";
import { halvesBefore } from "./number_part.ts";
import type { VariableCode } from "./variable_code.ts";

/** Fields with the same characters share one table of spellings. */
export class TextCoder {
  readonly #symbolBytes: number;
  readonly #owners = new Map<string, string>();

  constructor({ plainLetters }: Tables) {
    this.#symbolBytes = plainLetters.length > 0 ? 2 : 1;
  }

  codeOf(variable: TextVariable): VariableCode {
    const { name, width, capacity, marks, pause } = variable;
    const scrolls = capacity > width;
    const varies = variable.closesUp || pause > 0;
    const table = [...variable.spellings.flatMap((spelling) => this.#bytesOf(spelling)), 0];
    const owner = cached(this.#owners, table.join(), () => name);
    const text = new TextValue(variable);
    const shown = text.window();
    const window = [...shown, ...repeated(0, width - shown.length)];
    const length = Math.min(width, text.symbols.length);
    const note = `UTF-8 in RAM; it copies up to ${plural(capacity, "cell")}`;
    const line = [text.symbols.length, 0, ...text.symbols];
    return {
      name,
      member: {
        type: "ui_rt_symbol",
        bytes: this.#symbolBytes,
        initial: varies ? [...window, length] : window,
      },
      functions: hasSetter(variable) ? [[`void ui_set_${name}(const char *text)`, note]] : [],
      shared: scrolls ? ["variables/line", "variables/scroll"] : ["variables/line"],
      templates: [
        ...owner === name ? ["spellings"] : [],
        varies ? "varying_window" : "window",
        scrolls ? "marquee" : "text",
      ],
      values: {
        width,
        capacity,
        marks,
        pause,
        halves: halvesBefore(variable.align),
        spellings: wrapItems(table.map(hexByte), "", 98),
        spelled_as: owner,
        initial_line: text.symbols.length > 0 ? ` = {${line.join(", ")}}` : "",
      },
      ticks: scrolls,
    };
  }

  #bytesOf([text, symbols]: Spelling): number[] {
    const utf8 = new TextEncoder().encode(text);
    const bytes = symbols.flatMap((symbol) =>
      [symbol & 0xff, symbol >> 8].slice(0, this.#symbolBytes)
    );
    return [utf8.length, ...utf8, symbols.length, ...bytes];
  }
}
