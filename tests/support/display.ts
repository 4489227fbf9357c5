import assert from "node:assert/strict";
import { check, compile, emitJson, Emulator } from "../../mod.ts";

export const THERMO = [0x04, 0x0a, 0x0a, 0x0e, 0x0e, 0x1f, 0x1f, 0x0e];
export const HEART = [0x00, 0x0a, 0x1f, 0x1f, 0x0e, 0x04, 0x00, 0x00];
export const BLANK = [0, 0, 0, 0, 0, 0, 0, 0];

export function bytes(text) {
  return text.split(" ").map((byte) => parseInt(byte, 16));
}

/** Instructions from `C:80 D:41 42`, where a bare byte is of the kind before it. */
export function ops(text) {
  let rs = 0;
  return text.split(" ").filter(Boolean).map((word) => {
    if (word[1] === ":") rs = Number(word[0] === "D");
    return { rs, byte: parseInt(word.slice(-2), 16) };
  });
}

export function plain(instructions) {
  return instructions.map(({ rs, byte }) => ({ rs, byte }));
}

/** A bitmap that no ROM has, different for each `n`. */
export function oddGlyph(n) {
  return [0x15, 0x0a, 0x15, n & 31, n >> 5, 0x0a, 0x15, 0x1b];
}

export function oddGlyphs(count) {
  return Object.fromEntries(Array.from({ length: count }, (_, n) => [`g${n}`, oddGlyph(n)]));
}

/** `{g0}{g1}...` */
export function glyphRow(from, to) {
  return Array.from({ length: to - from }, (_, n) => `{g${from + n}}`).join("");
}

/** A project's text. JSON is YAML too. */
export function yaml(project) {
  return typeof project === "string" ? project : JSON.stringify(project, null, 1);
}

export function build(project, options) {
  return compile(yaml(project), options);
}

/** An initialised display with junk in every slot. */
export function junkDisplay(options = {}) {
  const lcd = new Emulator(options);
  const twoLine = !/x1(-linear)?$/.test(options.size ?? "") || options.size === "16x1";
  for (const controller of options.size === "40x4" ? [0, 1] : [0]) {
    const junk = `C:${twoLine ? 38 : 30} 0C 40 D:${"1D ".repeat(64)} C:80`;
    lcd.run(ops(junk).map((op) => ({ ...op, controller })));
  }
  return lcd;
}

/** The display after `init` and one screen of a project. */
export function shown(project, screen = "main", options = {}) {
  const { display, init, screens } = JSON.parse(emitJson(build(project, options)));
  return junkDisplay({ size: display.size, rom: display.rom, ...options }).run([
    ...init,
    ...screens[screen],
  ]);
}

/** Asserts that a project has just one diagnostic, and returns it. */
export function onlyFault(project, code, options) {
  const found = check(yaml(project), options);
  assert.deepEqual(found.map((d) => d.code), [code], JSON.stringify(found, null, 1));
  return found[0];
}
