import assert from "node:assert/strict";
import { request } from "node:http";
import { says, withEditor, withPage } from "../../support/editor.ts";
import { lcdsmith, testWith, writeFiles } from "../../support/tools.ts";

const PROJECT = `# Keep me.
languages: [en, pl]
messages:
  hi: { en: Hello, pl: Cześć }
fields:
  n: { type: number, width: 3 }
screens:
  home:
    - "{hi} {n}" # and me
`;
const files = { "lcd.yaml": PROJECT };
const dot = (page, row, column) => page.getByLabel(`Row ${row}, column ${column}`);
const row = (page, n) => page.getByLabel(`Row ${n}`, { exact: true });

testWith(
  ["chromium"],
  "a glyph that is drawn and saved is in the built header",
  () =>
    withEditor(files, ({ url, cwd, read }) =>
      withPage(url, async (page, mishaps) => {
        await says(page, "slot-count", "0 of 8");
        await page.getByLabel("New glyph").fill("mark");
        await page.keyboard.press("Enter");
        await dot(page, 1, 1).hover();
        await page.mouse.down();
        for (const column of [2, 3]) await dot(page, 1, column).hover();
        await page.mouse.up();
        for (const key of ["ArrowDown", "Space", "m", "Shift+ArrowDown", "i", "Control+z"]) {
          await page.keyboard.press(key);
        }
        await row(page, 2).fill("{mark}");
        await page.getByLabel("bell", { exact: true }).click();
        await says(page, "slot-count", "2 of 8");
        await page.getByLabel("Language").selectOption("pl");
        await says(page, "slot-count", "4 of 8");
        const before = await page.locator("#display").getAttribute("src");
        await page.getByLabel("n", { exact: true }).fill("42");
        await page.waitForFunction((src) => document.getElementById("display").src !== src, before);
        await page.getByRole("button", { name: "Save" }).click();
        await says(page, "status", /^Saved/);

        assert.ok(read("lcd.yaml").startsWith(`${PROJECT}    - "{mark}{bell}"\n`));
        assert.equal((await lcdsmith(["build", "-o", "ui.h"], { cwd })).code, 0);
        const rows = read("ui.h").match(/ui_glyph_mark[^}]*/)[0].match(/0x\w\w/g).map(Number);
        assert.deepEqual([rows, mishaps], [[0, 0b00111, 0b00001, 0, 0, 0, 0, 0], []]);
      })),
);

testWith(
  ["chromium"],
  "errors show as text, and a change on disk is never overwritten",
  () =>
    withEditor(files, ({ url, cwd, read }) =>
      withPage(url, async (page, mishaps) => {
        const hostile = "<img src=x onerror=alert(1)><script>";
        await row(page, 2).fill(`{${hostile}}`);
        await says(page, "problems", `Nothing is named "${hostile}"`);
        assert.equal(await row(page, 2).getAttribute("aria-invalid"), "true");
        await row(page, 2).fill("mine");
        await says(page, "problem-count", "none");

        const theirs = PROJECT.replace("{hi} {n}", "{hi}!");
        writeFiles(cwd, { "lcd.yaml": `${theirs}  theirs: x\n` });
        await page.keyboard.press("Control+s");
        await says(page, "notice", "changed on disk");
        assert.equal(read("lcd.yaml"), `${theirs}  theirs: x\n`);
        await page.getByRole("button", { name: "keep my edits" }).click();
        await page.getByRole("button", { name: "theirs" }).waitFor();
        await page.keyboard.press("Control+s");
        await says(page, "status", /^Saved/);
        assert.deepEqual([read("lcd.yaml"), mishaps], [
          `${theirs}    - "mine"\n  theirs: x\n`,
          [],
        ]);
      })),
);

/** Changes the file behind the page's back, and then tries Save and presses Load. */
async function changeAndLoad(page, cwd, text) {
  writeFiles(cwd, { "lcd.yaml": text });
  await page.keyboard.press("Control+s");
  await says(page, "notice", "changed on disk");
  await page.getByRole("button", { name: "keep my edits" }).click();
  await page.locator("#notice").waitFor({ state: "hidden" });
}

const TIMER = "screens:\n  s:\n    - Title\n    - Time 4h\n    - Beeper\n";

testWith(
  ["chromium"],
  "a typed row stays in its place when a row above it is deleted on disk",
  () =>
    withEditor(
      { "lcd.yaml": TIMER },
      ({ url, cwd, read }) =>
        withPage(url, async (page, mishaps) => {
          await row(page, 2).fill("Time 5h");
          await changeAndLoad(page, cwd, TIMER.replace("    - Title\n", ""));
          await page.keyboard.press("Control+s");
          await says(page, "status", /^Saved/);
          const right = 'screens:\n  s:\n    - "Time 5h"\n    - Beeper\n';
          assert.deepEqual([read("lcd.yaml"), mishaps], [right, []]);
        }),
    ),
);

testWith(["chromium"], "what both sides changed is saved only once the user has chosen", () => {
  const project = (time, top) =>
    `${TIMER.replace("Time 4h", time)}glyphs:\n  g: [${top}, 0, 0, 0, 0, 0, 0, 0]\n`;
  return withEditor(
    { "lcd.yaml": project("Time 4h", 0) },
    ({ url, cwd, read }) =>
      withPage(url, async (page, mishaps) => {
        await row(page, 2).fill("Time 5h");
        await dot(page, 1, 1).click();
        await changeAndLoad(page, cwd, project("Time 6h", 3));
        await says(page, "conflicts", /Screen "s"[^]*Time 5h[^]*Time 6h[^]*Glyph "g"/);
        await page.getByRole("button", { name: "Keep mine" }).first().click();
        await page.keyboard.press("Control+s");
        assert.ok(await page.getByRole("button", { name: "Save" }).isDisabled());
        await page.getByRole("button", { name: "Take the file's" }).click();
        assert.equal(read("lcd.yaml"), project("Time 6h", 3));
        await page.keyboard.press("Control+s");
        await says(page, "status", /^Saved/);
        assert.deepEqual([read("lcd.yaml"), mishaps], [project('"Time 5h"', 3), []]);
      }),
  );
});

function ask(url, method, headers, body = "") {
  return new Promise((resolve, reject) => {
    const all = { "Content-Length": body.length, ...headers };
    request(url, { method, headers: all, agent: false }, (response) => {
      let text = "";
      response.on("data", (chunk) => text += chunk).on(
        "end",
        () => resolve({ status: response.statusCode, text }),
      );
    }).on("error", reject).end(body);
  });
}

Deno.test("the editor answers only its own page, with the token", () =>
  withEditor(files, async ({ url, read }) => {
    const { origin, port, hostname } = new URL(url);
    const own = { Origin: origin };
    const { revision } = JSON.parse((await ask(`${url}open`, "POST", own, "{}")).text);
    const save = (revision) =>
      JSON.stringify({ revision, edits: { glyphs: [], screens: [["new", []]] } });
    const refusals = [
      [403, `${origin}/`, "GET", {}],
      [403, `${origin}/${crypto.randomUUID()}/save`, "POST", own, save(revision)],
      [403, `${url}save`, "POST", {}, save(revision)],
      [403, `${url}save`, "POST", { Origin: "http://example.test" }, save(revision)],
      [403, `${url}open`, "POST", {
        Host: `example.test:${port}`,
        Origin: `http://example.test:${port}`,
      }, "{}"],
      [404, `${url}save`, "GET", own],
      [404, `${url}..%2Fsheet.css`, "GET", own],
      [400, `${url}save`, "POST", own, "{"],
      [
        400,
        `${url}save`,
        "POST",
        own,
        JSON.stringify({ revision, edits: { glyphs: [["a", [99]]], screens: [] } }),
      ],
      [409, `${url}save`, "POST", own, save("old")],
    ];
    for (const [status, ...call] of refusals) {
      assert.equal((await ask(...call)).status, status, `${call}`);
    }
    assert.deepEqual([hostname, read("lcd.yaml")], ["127.0.0.1", PROJECT]);
    assert.equal((await ask(`${url}save`, "POST", own, save(revision))).status, 200);
  }));
