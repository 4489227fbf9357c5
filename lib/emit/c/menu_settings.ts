// The tables of the variables that items edit.
import { sum } from "../../base/lists.ts";
import { hexByte } from "../../base/wording.ts";
import type { Setting } from "../../runtime/menu_tables.ts";
import { blankOf } from "../../runtime/menus/edit.ts";
import type { Tables } from "../../runtime/tables.ts";
import { wrapItems } from "../comment.ts";
import type { TemplateValues } from "./template.ts";
import { variableCodes } from "./variable_kinds.ts";
import { unsignedType } from "./writer.ts";

const TYPES: Readonly<Record<string, string>> = {
  uint8_t: "UI_RT_OPTION",
  int8_t: "UI_RT_INT8",
  int16_t: "UI_RT_INT16",
  int32_t: "UI_RT_INT32",
  ui_rt_symbol: "UI_RT_TEXT",
};

export function hasWideSettings(tables: Tables): boolean {
  const codes = variableCodes(tables);
  return tables.menus!.settings.some(({ variable, step }) =>
    codes[variable]!.member.bytes > 2 || step > 0x7fff
  );
}

export function settingValues(tables: Tables): TemplateValues {
  const { settings } = tables.menus!;
  const codes = variableCodes(tables);
  const inParts = settings.some(({ parts }) => parts);
  let letters = 0;
  const records = settings.map(({ variable, least, most, step, alphabet = "", parts }) => {
    const { name, member } = codes[variable]!;
    const start = alphabet ? letters : 0;
    letters += alphabet.length;
    const { count = 0, lastCell = 0, pitch = 0, field = 0 } = parts ?? {};
    const members = [
      ...[
        start + least,
        start + most,
        alphabet ? blankOf(alphabet) : step,
        `UI_RT_AT_MEMBER(v_${name})`,
        TYPES[member.type],
      ],
      ...inParts ? [count, lastCell, pitch, field] : [],
    ];
    return `{${members.join(", ")}},`;
  });
  const frameBytes = sum(codes.map(({ member }) => member.bytes * [member.initial].flat().length));
  return {
    value: hasWideSettings(tables) ? "int32_t" : "int16_t",
    offset: unsignedType(frameBytes),
    settings: records,
  };
}

export function textEditValues(settings: readonly Setting[]): TemplateValues {
  const texts = settings.filter(({ alphabet }) => alphabet);
  const codes = texts.flatMap(({ alphabet }) => [...new TextEncoder().encode(alphabet)]);
  return {
    alphabets: wrapItems(codes.map(hexByte), "", 98),
    width: Math.max(...texts.map(({ parts }) => parts!.count)),
  };
}

export function savingValues({ menus }: Tables): TemplateValues {
  const { settings, saved } = menus!;
  const forms = saved.map(({ setting, id, bytes, option }) => {
    const idBytes = [0, 8, 16].map((shift) => hexByte(id >> shift & 0xff));
    return `{${setting + 1}, {${idBytes.join(", ")}}, ${bytes}, ${option}},`;
  });
  return { settings: `${settings.length}u`, count: `${saved.length}u`, forms };
}
