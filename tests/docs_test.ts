// Runs the examples of the manual. A `yaml` block is lcd.yaml for the blocks after it, and a block
// with a name after its language is that file. `sh`, `c`, `cpp`, `python` and `ts` blocks run or compile.
import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { decode } from "fast-png";
import { COMMANDS } from "../cli/commands/table.ts";
import { LIMITS } from "../lib/base/limits.ts";
import { ARDUINO_TOOLS, buildSketch } from "./support/arduino.ts";
import { withShell } from "./support/command.ts";
import { ROOT, testWith, writeFiles } from "./support/tools.ts";

const PAGES = [
  "README.md",
  ...[...Deno.readDirSync(`${ROOT}docs`)].map(({ name }) => `docs/${name}`),
]
  .filter((name) => name.endsWith(".md"));
const textOf = (page) => Deno.readTextFileSync(ROOT + page);

for (const page of PAGES) {
  const blocks = [...textOf(page).matchAll(/^```(\w+) ?(.*)\n([^]*?)^```/gm)];
  if (!blocks.some(([, kind]) => ["yaml", "sh", "ts"].includes(kind))) continue;
  const files = Object.fromEntries(
    blocks.filter(([, , name]) => name).map(([, , name, text]) => [name, text]),
  );
  testWith(
    ["gcc", "python3", ...ARDUINO_TOOLS],
    `the examples of ${page} work`,
    () =>
      withShell(files, async (sh, cwd, read) => {
        const runners = {
          yaml: () => sh("mv example lcd.yaml && lcdsmith build -o ui.h ui.ts ui.py"),
          python: () => sh("python3 example"),
          sh: () => sh("sh -e example"),
          c: () => sh("gcc -std=c99 -Wall -Wextra -pedantic -Werror -xc -c example"),
          cpp: (text) => buildSketch(text, { "ui.h": read("ui.h") }),
          ts: () =>
            sh(`mv example example.ts && deno run -q --check -c "${ROOT}deno.json" example.ts`),
        };
        for (const [, kind, name, text] of blocks) {
          writeFiles(cwd, { example: text });
          if (!name) await runners[kind]?.(text);
        }
        if (page !== "README.md") return;
        const [made, shown] = [cwd, `${ROOT}docs`].map((dir) =>
          decode(Deno.readFileSync(`${dir}/preview.png`))
        );
        assert.ok(
          made.data.every((pixel, i) => pixel === shown.data[i]),
          "docs/preview.png is stale",
        );
      }),
  );
}

Deno.test("every link leads to a page and a heading", () => {
  for (const page of PAGES) {
    for (const [link, file, anchor] of textOf(page).matchAll(/\]\(([\w./-]*)#?([\w-]*)\)/g)) {
      const target = file ? join(dirname(page), file) : page;
      assert.ok(existsSync(ROOT + target), `${page}: ${link}`);
      const headings = textOf(target).match(/(?<=^#+ ).*/gm).map((h) =>
        h.toLowerCase().replaceAll(" ", "-")
      );
      assert.ok(!anchor || headings.includes(anchor), `${page}: ${link}`);
    }
  }
});

Deno.test("the manual has every command and every limit", () => {
  for (const { name } of COMMANDS) {
    assert.match(textOf("docs/commands.md"), new RegExp(`\\| \`${name}\\b`));
  }
  const { fileBytes, simulatedMs, ...counts } = LIMITS;
  const figures = [
    `${fileBytes >> 20} MiB`,
    `${simulatedMs / 1000} s`,
    ...Object.values(counts).map((n) => n.toLocaleString("en")),
  ];
  for (const figure of figures) assert.ok(textOf("docs/limits.md").includes(` ${figure} `), figure);
});
