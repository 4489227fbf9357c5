import { check } from "../../../mod.ts";
import { build, FILES, PROJECTS } from "./samples.ts";
const named = (name, ...seeds) => ({
  seeds: [FILES[name], ...seeds],
  run: (
    bytes,
  ) => [
    check(bytes, { file: name, fallback: ["uppercase", "transliterate"] }),
    build(PROJECTS[0], { ...FILES, [name]: bytes }),
  ],
});

export const CATALOGUE_TARGETS = {
  po: named(
    "pt_BR.po",
    '#, fuzzy\nmsgid "a"\nmsgid_plural "b"\nmsgstr[0] "Выключить\\n\\x41"\n#~ msgid "c"\n',
  ),
  table: named(
    "ja.csv",
    'Title\nkey;ja;en;note\ntitle;"a ""b""";Выключить двигатели;c=9 r=2\n',
  ),
  json: {
    seeds: ['{"a": {"de": "x\\u00e4", "b": null}}'],
    run: (bytes) => check(bytes, { file: "de.json" }),
  },
};
