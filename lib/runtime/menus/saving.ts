// Saved settings are their length in two bytes, a record for each, and a CRC of all that in two. A
// record is an id of three bytes, a count and that many bytes of value. Low bytes come first.
import type { MenuTables, SavedForm, Setting } from "../menu_tables.ts";
import { isNone } from "../reading.ts";
import type { UiState } from "../state.ts";

/** How many of the settings were in the bytes. The others keep their values. */
export type Restored = "none" | "some" | "all";

const LENGTH_BYTES = 2;
const ID_BYTES = 3;
const CRC_BYTES = 2;

export function saveSize({ saved }: MenuTables): number {
  const records = saved.filter(({ option, bytes }) => option === 0 || bytes > 0);
  return records.reduce((size, { bytes }) => size + ID_BYTES + 1 + bytes, LENGTH_BYTES + CRC_BYTES);
}

/** A value that is out of its range is left out. */
export function saveSettings(menus: MenuTables, state: UiState): Uint8Array {
  const records = menus.saved.flatMap((form) => {
    const value = savedValue(form, menus.settings[form.setting]!, state);
    return value ? [...bytesOf(form.id, ID_BYTES), value.length, ...value] : [];
  });
  const body = [...bytesOf(LENGTH_BYTES + records.length, LENGTH_BYTES), ...records];
  const bytes = new Uint8Array(saveSize(menus));
  bytes.set([...body, ...bytesOf(crcOf(body), CRC_BYTES)]);
  return bytes;
}

export function restoreSettings(
  menus: MenuTables,
  state: UiState,
  given: ArrayLike<number>,
): Restored {
  const bytes = Array.from(given);
  const end = unsignedOf(bytes.slice(0, LENGTH_BYTES));
  if (end + CRC_BYTES > bytes.length) return "none";
  if (crcOf(bytes.slice(0, end)) !== unsignedOf(bytes.slice(end, end + CRC_BYTES))) return "none";
  let restored = 0;
  for (let at = LENGTH_BYTES; at + ID_BYTES < end;) {
    const id = unsignedOf(bytes.slice(at, at + ID_BYTES));
    const start = at + ID_BYTES + 1;
    at = start + bytes[start - 1]!;
    const form = menus.saved.find((other) => other.id === id);
    if (!form || at > end) continue;
    const setting = menus.settings[form.setting]!;
    const value = restoredValue(form, setting, bytes.slice(start, at));
    if (value === undefined) continue;
    state.set(setting.variable, value);
    restored++;
  }
  if (restored === 0) return "none";
  return restored < menus.settings.length ? "some" : "all";
}

function savedValue(form: SavedForm, setting: Setting, state: UiState): number[] | undefined {
  if (setting.alphabet) return state.codes(setting.variable);
  const value = state.number(setting.variable);
  if (form.bytes === 0) return value === form.option ? [] : undefined;
  if (form.option && isNone(value)) return [];
  return value >= setting.least && value <= setting.most ? bytesOf(value, form.bytes) : undefined;
}

/** The count of bytes may be another firmware's. */
function restoredValue(
  form: SavedForm,
  setting: Setting,
  bytes: number[],
): number | string | null | undefined {
  if (form.bytes === 0) return form.option;
  if (setting.alphabet) {
    const text = String.fromCharCode(...bytes);
    return bytes.length <= form.bytes && /^[ -~]*$/.test(text) ? text : undefined;
  }
  if (bytes.length === 0) return form.option ? null : undefined;
  if (bytes.length > 4) return;
  const unused = 32 - 8 * bytes.length;
  const value = unsignedOf(bytes) << unused >> unused;
  return value >= setting.least && value <= setting.most ? value : undefined;
}

function bytesOf(value: number, count: number): number[] {
  return Array.from({ length: count }, (_, index) => value >> 8 * index & 0xff);
}

function unsignedOf(bytes: readonly number[]): number {
  return bytes.reduceRight((value, byte) => value * 256 + byte, 0);
}

/** CRC-16/CCITT-FALSE. */
function crcOf(bytes: readonly number[]): number {
  let crc = 0xffff;
  for (const byte of bytes) {
    crc ^= byte << 8;
    for (let bit = 0; bit < 8; bit++) crc = (crc & 0x8000 ? crc << 1 ^ 0x1021 : crc << 1) & 0xffff;
  }
  return crc;
}
