import assert from "node:assert/strict";
import { Report } from "../../lib/base/diagnostic.ts";
import { checkDecoded, decodeFile, decodeLoosely } from "../../lib/base/encodings.ts";
import { splitLines } from "../../lib/base/source.ts";

const latin1 = (text) => Uint8Array.from(text, (char) => char.charCodeAt(0));
const LEGACY = latin1("// 10 µF\nplain\nTür\nGröße");

Deno.test("decodeLoosely() marks the bytes that decodeFile() refuses", () => {
  assert.throws(() => decodeFile("a.h", LEGACY), /a\.h:1:7: The file is not UTF-8 text/);
  assert.ok(decodeLoosely("a.h", LEGACY).text.startsWith("// 10 \uFFFDF\nplain\nT\uFFFDr"));
  assert.ok(decodeLoosely("a.h", LEGACY, "windows-1252").text.endsWith("Tür\nGröße"));
});

Deno.test("checkDecoded() refuses a file once, at the first used text that has such bytes", () => {
  const report = new Report();
  const [, ...used] = splitLines(decodeLoosely("a.h", LEGACY).slice());
  assert.deepEqual(used.map((line) => checkDecoded(line, report)), [true, false, false]);
  assert.equal(report.diagnostics.length, 1);
  assert.match(report.failure().message, /a\.h:3:2: The file is not UTF-8 text\n.*--encoding/);
});

Deno.test("a U+FFFD that a valid file really has is not refused", () => {
  const source = decodeLoosely("a.h", new TextEncoder().encode("T\uFFFDr"));
  assert.ok(checkDecoded(source.slice(), new Report()));
});

Deno.test("decodeLoosely() still refuses a file that is no text", () => {
  assert.throws(() => decodeLoosely("a.h", latin1("\x7FELF\0\xFF")), /ELF file/);
  assert.throws(() => decodeLoosely("a.h", latin1("ab\xFF\0\0")), /not UTF-8 text/);
});
