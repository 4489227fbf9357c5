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

/** A catalogue by itself, and in a project that has only its strings. */
const listed = (name, ...seeds) => ({
  seeds,
  run: (bytes) => [
    check(bytes, { file: name }),
    build(`languages: [de, en]\ncatalogues: ${name}`, { [name]: bytes }),
  ],
});

export const CATALOGUE_TARGETS = {
  po: named(
    "pt_BR.po",
    '#, fuzzy\nmsgid "a"\nmsgid_plural "b"\nmsgstr[0] "Выключить\\n\\x41"\n#~ msgid "c"\n',
    '#, c-format\nmsgid "%d %s" msgstr "%2$s\\303" "\\274 %1$*3$d" # c\n',
  ),
  table: named(
    "ja.csv",
    'Title\nkey;ja;en;note\ntitle;"a ""b""";Выключить двигатели;c=9 r=2\n',
    "English,Japanese\nOven,オーブン\n",
  ),
  json: listed("de.json", '{"a": {"de": "x\\u00e4", "b": null}, /* c */ "d": "%d" // e\n}'),
  "YAML catalogue": listed(
    "de.yaml",
    "a: Tür # c=4\nb:\n  c: |\n    x\n  d: ~\n",
    'de:\n  a: &x "%1$s"\n  b: *x\nen:\n  a: { message: "%s" }\n',
  ),
  "C catalogue": listed(
    "lang_de.h",
    '#ifndef H\n#define H 2\n#define N "x\\337" /* c=9 */\n#if H > 1 && !defined(W)\n' +
      '#define a N _UxGT(u8"Tür") \\\n "\\u00e4"\n#elif LANG == EN\n#define a "b"\n#endif\n#endif\n',
    'namespace de { const char a[] PROGMEM = "T\\303\\274r", *b = F(R"x(")x");\n' +
      'const char *m[] = { [A] = "a", { "b", a } }; void f() { g("c"); } }\n',
  ),
};
