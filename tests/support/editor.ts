import { join } from "node:path";
import { chromium } from "playwright-core";
import { findTool, inFolder, ROOT } from "./tools.ts";

/** Starts a command that runs until it is stopped. `until` waits for more of its output. */
export function startLcdsmith(args, cwd, permissions = []) {
  const child = new Deno.Command(Deno.execPath(), {
    args: ["run", "-q", "-RW", ...permissions, join(ROOT, "cli/main.ts"), ...args],
    cwd,
    stdin: "null",
    stdout: "piped",
    stderr: "piped",
  }).spawn();
  let output = "";
  const reading = [child.stdout, child.stderr].map(async (stream) => {
    for await (const text of stream.pipeThrough(new TextDecoderStream())) output += text;
  });
  return {
    async until(pattern) {
      for (const end = Date.now() + 30_000; !pattern.test(output);) {
        if (Date.now() > end) throw new Error(`Waited in vain for ${pattern} in: ${output}`);
        await new Promise((resolve) => setTimeout(resolve, 20));
      }
      const found = output.match(pattern);
      output = output.slice(found.index + found[0].length);
      return found[0];
    },
    async [Symbol.asyncDispose]() {
      child.kill();
      await Promise.all([child.status, ...reading]);
    },
  };
}

export function withEditor(files, use) {
  return inFolder(files, async (cwd, read) => {
    await using editor = startLcdsmith(["edit", "--no-open"], cwd, ["--allow-net=127.0.0.1"]);
    return await use({ url: (await editor.until(/http:\S+\n/)).trim(), cwd, read });
  });
}

const QUIET = ["background-networking", "component-update", "sync", "quic"].map((what) =>
  `--disable-${what}`
);

/** Calls `use` with a page, and with a list of its script errors and of requests to other places. */
export async function withPage(url, use) {
  const browser = await chromium.launch({ executablePath: findTool("chromium"), args: QUIET });
  try {
    const context = await browser.newContext({ viewport: { width: 1280, height: 800 } });
    const page = await context.newPage();
    const mishaps = [];
    page.on("pageerror", (error) => mishaps.push(error.message));
    page.on("dialog", (dialog) => mishaps.push(dialog.message()));
    page.on(
      "request",
      (request) =>
        request.url().startsWith(url.split("#")[0]) || /^(data|blob):/.test(request.url()) ||
        mishaps.push(request.url()),
    );
    await page.goto(url);
    return await use(page, mishaps);
  } finally {
    await browser.close();
  }
}

export function says(page, id, text) {
  return page.locator(`#${id}`, { hasText: text }).waitFor();
}

/** Waits until the display's rows, with " / " between them, match. */
export function shows(page, pattern) {
  return page.getByAltText(pattern).waitFor();
}

/** Presses Tab until the focus is on the control with this label or text. */
export async function tabTo(page, name, key = "Tab") {
  for (let presses = 0; presses < 300; presses++) {
    await page.keyboard.press(key);
    const found = await page.evaluate(() => {
      const { ariaLabel, alt, labels, textContent } = document.activeElement;
      return ariaLabel ?? alt ?? labels?.[0]?.firstChild.textContent ?? textContent;
    });
    if (found.trim().startsWith(name)) return;
  }
  throw new Error(`The keyboard does not reach ${name}`);
}
