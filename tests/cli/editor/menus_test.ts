// The editor as a newcomer uses it: menus, names, icons and rows that are too wide.
import assert from "node:assert/strict";
import { compile, preview, starter } from "../../../mod.ts";
import { says, shows, tabTo, withEditor, withPage } from "../../support/editor.ts";
import { testWith } from "../../support/tools.ts";

const PROJECT = `glyphs:
  spare: [1, 0, 0, 0, 0, 0, 0, 0]
  dot: [0, 0, 4, 0, 0, 0, 0, 0]
fields:
  fan: { type: number, width: 2, max: 9 }
screens:
  home: ["{dot} Fan {fan}"]
`;

function inEditor(name, files, use) {
  testWith(
    ["chromium"],
    name,
    () =>
      withEditor(files, ({ url, read }) =>
        withPage(url, async (page, mishaps) => {
          await page.locator("#display").waitFor();
          await use(page, read);
          assert.deepEqual(mishaps, []);
        })),
  );
}

inEditor(
  "a menu is made and played by the keyboard alone",
  { "lcd.yaml": PROJECT },
  async (page, read) => {
    const { keyboard } = page;
    await tabTo(page, "New item");
    await keyboard.type("start\n");
    await shows(page, />Start/);
    await keyboard.type("speed\n");
    await shows(page, /Speed/);
    await tabTo(page, "Item speed", "Shift+Tab");
    await keyboard.type("Speed{fi\n{fa\n");
    await shows(page, /Speed +0/);
    await keyboard.press("Tab");
    await keyboard.press("End");
    await page.waitForFunction(() =>
      !document.getElementById("notice-text").textContent &&
      document.activeElement.value === "edit fan"
    );
    await tabTo(page, "The display", "Shift+Tab");
    for (
      const key of ["Enter", "ArrowDown", "Enter", "ArrowUp", "ArrowUp", "Enter"]
    ) await keyboard.press(key);
    await says(page, "events", "Events: start speed");
    assert.equal(await page.locator("#field-fan").inputValue(), "2");
    await keyboard.press("Control+s");
    await says(page, "status", /^Saved/);
    assert.match(
      preview(compile(read("lcd.yaml")), { keys: ["down", "select", "up"], style: "text" }),
      /\*Speed +1\|/,
    );
  },
);

inEditor(
  "a rename follows unsaved edits too, and can be undone",
  { "lcd.yaml": PROJECT },
  async (page, read) => {
    await says(page, "glyph-name", "dot");
    await page.getByLabel("New glyph").fill("fan");
    await page.keyboard.press("Enter");
    assert.match(
      await page.getByLabel("New glyph").evaluate((input) => input.validationMessage),
      /name of a field/,
    );

    await page.getByLabel("Row 2", { exact: true }).fill("{dot}!");
    await page.getByLabel("Rename the glyph").click();
    await page.keyboard.type("spot\n");
    await says(page, "glyph-name", "spot");
    assert.equal(await page.getByLabel("Row 2", { exact: true }).inputValue(), "{spot}!");
    await page.getByLabel("Delete the glyph").click();
    await says(page, "problems", 'Nothing is named "spot"');
    await page.getByRole("button", { name: "Undo" }).click();
    await says(page, "problem-count", "none");
    await page.getByLabel("New message").fill("hi");
    await page.keyboard.press("Enter");
    await page.getByLabel("hi in Text").fill("Hello");
    await page.getByRole("button", { name: "Save" }).click();
    await says(page, "status", /^Saved/);
    const wanted = PROJECT.replaceAll("dot", "spot").replace('{fan}"', '{fan}", "{spot}!"');
    assert.equal(read("lcd.yaml"), `${wanted}messages:\n  hi: "Hello"\n`);
  },
);

inEditor("a deletion names all that goes with it, and a slider has its field's range", {
  "lcd.yaml": starter("menu")["lcd.yaml"],
}, async (page) => {
  await page.locator("#screen-list").getByRole("button", { name: "panel" }).click();
  assert.equal(await page.getByLabel("light slider").getAttribute("max"), "100");
  await page.getByLabel("Delete the screen").click();
  await says(
    page,
    "notice",
    /Deleted the screen panel, and with it the item that opened it.*light/,
  );
});

inEditor("a name that another file uses is not renamed", {
  "lcd.yaml": `languages: [en]\ncatalogues: t.csv\n${PROJECT.replace("Fan", "{word}")}`,
  "t.csv": "id,en\nword,{dot}\n",
}, async (page) => {
  await page.getByLabel("Rename the glyph").click();
  await page.keyboard.type("spot\n");
  await says(page, "notice", /not renamed.*t\.csv:2/);
  await says(page, "status", /^Saved/);
});

inEditor(
  "an icon is found by its name, and goes only where the caret was",
  { "lcd.yaml": PROJECT },
  async (page) => {
    await page.getByLabel("Search the icons").fill("bell off");
    await page.locator("#icons button", { hasText: "bell off" }).click();
    await says(page, "notice", "Click in a row first");
    await says(page, "status", /^Saved/);
    await page.getByLabel("Row 3", { exact: true }).click();
    await page.locator("#icons button").click();
    await page.getByRole("button", { name: "spare" }).click();
    await page.getByRole("button", { name: "Put it in the row" }).click();
    assert.equal(await page.getByLabel("Row 3", { exact: true }).inputValue(), "{bell_off}{spare}");
    await page.locator("#glyph-absent").waitFor({ state: "hidden" });
  },
);

inEditor("a text that is too wide shows what does not fit", {
  "lcd.yaml": starter("menu")["lcd.yaml"],
}, async (page) => {
  await page.getByLabel("Row 2", { exact: true }).fill("Idle since this morning");
  await says(page, "rows", "Does not fit: ing");
  await shows(page, /Idle since this morn \//);
  await page.getByRole("button", { name: "main" }).click();
  await page.getByLabel("Item start").fill("Start drying at {temp} degrees");
  await says(page, "items", "Does not fit: degrees");
  await shows(page, /Start drying at 50 \//);
  assert.equal(await page.locator("#display").getAttribute("class"), null);
  const { y, height } = await page.locator("#fields").boundingBox();
  assert.ok(y + height < 800, "the field values are above the fold");
});
