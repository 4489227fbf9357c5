// Times edits in the playground, and prints the table of docs/benchmarks.md.
import { pathToFileURL } from "node:url";
import { shows, withPage } from "../support/editor.ts";
import { execCleanly, inFolder, ROOT } from "../support/tools.ts";
import { median, printTable } from "./support.ts";

const EDITS = 30;

/** From the next key to the frame that has its picture. */
function timeNextKey() {
  globalThis.timed = new Promise((resolve) => {
    addEventListener("keydown", ({ timeStamp }) => {
      const painted = () => setTimeout(() => resolve(performance.now() - timeStamp));
      document.getElementById("display").addEventListener(
        "load",
        () => requestAnimationFrame(painted),
        { once: true },
      );
    }, { once: true, capture: true });
  });
}

await inFolder({}, async (cwd) => {
  const file = `${cwd}/playground.html`;
  await execCleanly(Deno.execPath(), ["task", "-q", "playground", file], { cwd: ROOT });
  const times = [];
  await withPage(pathToFileURL(file).href, async (page) => {
    await page.getByLabel("Project").selectOption("dryer");
    await shows(page, /Starting/);
    await page.locator(".cm-content").click();
    for (const key of ["Control+f", ..."Starting", "Enter", "Escape", "ArrowRight"]) {
      await page.keyboard.press(key);
    }
    for (let edit = 0; edit < EDITS; edit++) {
      await page.evaluate(timeNextKey);
      await page.keyboard.press(edit % 2 ? "Backspace" : "abcdefghijklmnop"[edit / 2]);
      times.push(await page.evaluate(() => globalThis.timed));
      await page.waitForTimeout(150);
    }
  });
  const row = (what, figure, target) => [what, Math.round(figure), target, figure <= target];
  printTable(["The playground", "Measured", "Target", ""], [
    row("Size, kB", Deno.statSync(file).size / 1000, 1500),
    row("From a key in `dryer` to its picture, median, ms", median(times), 100),
    ["The slowest of them, ms", Math.round(Math.max(...times)), "", ""],
  ]);
});
