import { hexByte } from "../../base/wording.ts";
import type { Program } from "../../compile/program.ts";
import { SET_DDRAM_ADDRESS } from "../../runtime/commands.ts";
import type { Tables } from "../../runtime/tables.ts";
import { wrapItems } from "../comment.ts";
import type { CWriter } from "./writer.ts";

/** avr-gcc's limit on the size of one array. */
const AVR_ARRAY_BYTES = 32767;
/** What `pgm_read_byte` reaches, less the largest table of interrupt vectors. */
const AVR_NEAR_BYTES = 0x10000 - 512;

export function startBytes(tables: Tables): number {
  return tables.text.length > 0xffff ? 3 : 2;
}

/** The flash that the tables take. */
export function tableBytes(tables: Tables): number {
  const { bitmaps, text, starts, rows } = tables;
  return bitmaps.length + text.length + starts.length * startBytes(tables) + rows.length;
}

function excessOnAvr(tables: Tables): string | undefined {
  const { bitmaps, text, starts } = tables;
  const largest = Math.max(bitmaps.length, text.length, starts.length * startBytes(tables));
  if (largest > AVR_ARRAY_BYTES) return "A table is over 32 KiB";
  if (tableBytes(tables) > AVR_NEAR_BYTES) return "The tables do not fit the first 64 KiB";
}

export function writeTables(c: CWriter, { tables, notes }: Program): void {
  const { bitmaps, text, starts, rows } = tables;
  const excess = excessOnAvr(tables);
  if (excess) c.lines("#ifdef __AVR__", `#error "${excess}: split the project"`, "#endif", "");

  const addresses = rows.map(({ address }) => hexByte(SET_DDRAM_ADDRESS + address));
  c.line("/* The Set Address command of each row, in the order in which rows are sent. */");
  c.lines(`static const uint8_t ui_rt_row_addresses[] UI_FLASH = {${addresses.join(", ")}};`, "");

  if (bitmaps.length > 0) {
    c.line("static const uint8_t ui_rt_bitmaps[][8] UI_FLASH = {");
    notes.bitmaps.forEach((label, i) => {
      c.line(
        `  {${bitmaps.slice(i * 8, i * 8 + 8).map(hexByte).join(", ")}},`,
        `${i + 1}: ${label}`,
      );
    });
    c.lines("};", "");
  }

  c.line("static const uint8_t ui_rt_text[] UI_FLASH = {");
  const offsets = [...notes.text.keys()];
  offsets.forEach((start, i) => {
    c.line("  ", `${start}: "${notes.text.get(start)}"`);
    c.lines(...wrapItems(text.slice(start, offsets[i + 1]).map(hexByte)));
  });
  c.lines("};", "");

  const bytes = ["(n) & 255", "(n) >> 8 & 255", "(n) >> 16"].slice(0, startBytes(tables));
  c.line("/* Where each text starts. Bytes, so that UI_READ_BYTE is the only way into flash. */");
  c.line(`#define UI_RT_AT(n) ${bytes.join(", ")}`);
  c.line("static const uint8_t ui_rt_starts[] UI_FLASH = {");
  for (const line of wrapItems(starts.map((start) => `UI_RT_AT(${start})`))) c.line(line);
  c.lines("};", "");
}
