import assert from "node:assert/strict";
import { pathToFileURL } from "node:url";
import { starter } from "../../mod.ts";
import { fragmentOf } from "../../playground/link.ts";
import { says, shows, tabTo, withPage } from "../support/editor.ts";
import { execCleanly, inFolder, lcdsmith, ROOT, testWith } from "../support/tools.ts";

const MINE = 'screens:\n  home: ["My own work"]\n';

async function typeOver(page, text) {
  await page.locator(".cm-content").click();
  await page.keyboard.press("Control+a");
  await page.keyboard.insertText(text);
}

async function downloaded(page, name) {
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    page.getByRole("button", { name }).click(),
  ]);
  assert.equal(download.suggestedFilename(), name);
  return Deno.readTextFileSync(await download.path());
}

const STEPS = {
  async "its outputs are the command's"(page) {
    await page.getByLabel("Project").selectOption("dryer");
    await shows(page, /DRYBOX/);
    const names = ["ui.h", "ui.py", "ui.ts", "ui.json"];
    await inFolder({ "lcd.yaml": await downloaded(page, "lcd.yaml") }, async (cwd, read) => {
      assert.ok(starter("dryer")["lcd.yaml"].endsWith(read("lcd.yaml")));
      await lcdsmith(["build", "-o", ...names], { cwd });
      for (const name of names) assert.equal(await downloaded(page, name), read(name), name);
    });
  },

  async "every example shows, with no problem"(page) {
    const titles = await page.locator("#projects option").allTextContents();
    assert.ok(titles.includes("pico") && titles.includes("Fermenter"));
    for (const title of titles) {
      await page.getByLabel("Project").selectOption(title);
      await page.locator("#display:not(.stale)").waitFor();
      await says(page, "problem-count", "none");
    }
  },

  async "a menu is written with completion and played, by the keyboard alone"(page) {
    const { keyboard } = page;
    const complete = async (start) => {
      await keyboard.type(start);
      await page.locator(".cm-tooltip-autocomplete:not(.cm-tooltip-autocomplete-disabled)")
        .waitFor();
      // CodeMirror takes no key in a list's first moment.
      await page.waitForTimeout(200);
      await keyboard.press("Enter");
    };
    await tabTo(page, "lcd.yaml");
    await keyboard.press("Control+a");
    await keyboard.insertText(
      "menus: { home: a }\nfields:\n  fan: { type: number, width: 1, max: 9 }\nscreens:\n  a:\n    ",
    );
    await shows(page, /The display: ( \/ )+$/);
    await complete("men");
    await keyboard.insertText('\n      go: { text: "Fan {zzz}" }');
    await says(page, "problems", 'Nothing is named "zzz"');
    assert.equal(await page.locator(".cm-lintRange-error").textContent(), "{zzz}");
    for (let count = 0; count < 7; count++) await keyboard.press("Backspace");
    await complete("fa");
    await keyboard.insertText('", ');
    await complete("edi");
    await complete("f");
    await keyboard.insertText(" }");
    await shows(page, />Fan 0/);
    await tabTo(page, "The display", "Shift+Tab");
    for (const key of ["Enter", "ArrowUp", "Enter"]) await keyboard.press(key);
    await shows(page, />Fan 1/);
    await says(page, "events", "go");
  },

  async "glyphs are pasted and drawn"(page) {
    await typeOver(page, 'screens:\n  home: ["{smile}"]\n');
    await page.getByText("Paste C arrays").click();
    await page.getByLabel("C arrays").fill("byte smile[8] = { 0, B01010, 0, 0x11, 14, 0, 0, 0 };");
    await page.getByRole("button", { name: "Add to the project" }).click();
    await says(page, "slot-count", "1 of 8");
    await page.getByText("Draw a glyph").click();
    await page.getByLabel("Row 1, column 5").click();
    assert.match(await downloaded(page, "lcd.yaml"), /smile: \|\n +\.{4}#\n +\.#\.#\.\n/);
    await page.getByLabel("Row 1, column 5").press("Control+z");
    assert.match(await downloaded(page, "lcd.yaml"), /smile: \|\n +\.{5}\n +\.#\.#\.\n/);
  },

  async "keys stay with their items when another is added above"(page) {
    const withItems = (items) => `menus: { home: main }\nscreens: { main: { menu: { ${items} } } }`;
    await typeOver(page, withItems("fan: Fan, lamp: Lamp"));
    await shows(page, />Fan/);
    for (const key of ["ArrowDown", "Enter"]) await page.locator("#display").press(key);
    await says(page, "events", "Events: lamp");
    await typeOver(page, withItems("pump: Pump, fan: Fan, lamp: Lamp"));
    await shows(page, /Pump.*>Lamp/);
    await says(page, "events", "Events: lamp");
  },

  async "work survives a reload, an example and a stranger's link"(page, url) {
    await typeOver(page, MINE);
    await page.reload();
    await shows(page, /My own work/);
    await page.getByLabel("Project").selectOption("hello");
    await typeOver(page, "screens: { a: [Second] }");
    await page.goto(
      url + fragmentOf('screens: { a: ["<img src=x>", "{<script>alert(1)</script>}"] }'),
    );
    await says(page, "problems", "<script>alert(1)</script>");
    await typeOver(page, "screens: { a: [Third] }");
    await shows(page, /Third/);
    await page.reload();
    await shows(page, /Third/);
    await page.getByLabel("Project").selectOption({ index: 0 });
    await shows(page, /My own work/);
    assert.equal(await page.locator('optgroup[label^="Yours"] option').count(), 3);

    await page.getByRole("button", { name: "Copy a link" }).click();
    const link = await page.getByLabel("The link").inputValue();
    await withPage(link, (other) => shows(other, /My own work/));
    await page.goto(link.slice(0, -9));
    await says(page, "notice", "damaged");
    await shows(page, /My own work/);
  },

  async "two tabs do not write over each other"(page, url) {
    await typeOver(page, MINE);
    const other = await page.context().newPage();
    await other.goto(url);
    await typeOver(other, "screens: { a: [Other tab] }");
    await page.waitForFunction(() => Object.values(localStorage).join().includes("Other tab"));
    await typeOver(page, "screens: { a: [This tab] }");
    await other.reload();
    await shows(other, /Other tab/);
  },

  async "it fits a phone"(page) {
    await page.setViewportSize({ width: 360, height: 740 });
    for (const summary of await page.locator("summary").all()) await summary.click();
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 360);
  },
};

testWith(["chromium"], "the playground", (t) =>
  inFolder({}, async (cwd) => {
    const file = `${cwd}/playground.html`;
    await execCleanly(Deno.execPath(), ["task", "-q", "playground", file], { cwd: ROOT });
    assert.ok(Deno.statSync(file).size <= 1_500_000);
    const url = pathToFileURL(file).href;
    for (const [name, step] of Object.entries(STEPS)) {
      await t.step(name, () =>
        withPage(url, async (page, mishaps) => {
          await shows(page, /Filament dryer/);
          await step(page, url);
          assert.deepEqual(mishaps, []);
        }));
    }
  }));
