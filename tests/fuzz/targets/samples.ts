import { compile, emitC, emitJson, emitTypeScript, starter } from "../../../mod.ts";
import { ROOT } from "../../support/tools.ts";
const sample = (name) => Deno.readTextFileSync(`${ROOT}tests/interface/sample/${name}`);
export const FILES = Object.fromEntries(
  ["rom.txt", "glyphs.h", "pt_BR.po", "ja.csv"].map((
    name,
  ) => [name, sample(name)]),
);
export const PROJECTS = [
  sample("lcd.yaml"),
  starter()["lcd.yaml"],
  "languages: [en, de]\nmessages: { a: { en: '{b}ż', de: &x ガ }, b: *x }",
];
export const text = (bytes) => new TextDecoder().decode(bytes);

export function build(project, files) {
  const program = compile(project, {
    readFile: (path) => files[path],
    listFolder: () => Object.keys(files),
  });
  return [emitC, emitTypeScript, emitJson].map((emit) => emit(program));
}
