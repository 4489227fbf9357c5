// Builds the playground: one HTML file that has all it needs, and may ask for nothing.
import { createHash } from "node:crypto";
import { dirname, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { check } from "../lib/build.ts";
import { icons } from "../lib/glyph/icons.ts";
import { starters } from "../lib/project/starters.ts";
import { EXAMPLES } from "./examples.ts";
import { projectSchema } from "./json_schema.ts";

const ROOT = fileURLToPath(new URL("../", import.meta.url));
const read = (path: string): string => Deno.readTextFileSync(ROOT + path);

function bundle(entry: string): string {
  const args = [
    "bundle",
    "-q",
    "-c",
    "tests/deno.json",
    "--platform=browser",
    "--format=iife",
    "--minify",
    entry,
  ];
  const { success, stdout, stderr } = new Deno.Command(Deno.execPath(), { args, cwd: ROOT })
    .outputSync();
  if (!success) throw new Error(`Cannot bundle ${entry}: ${new TextDecoder().decode(stderr)}`);
  return new TextDecoder().decode(stdout);
}

/** The page opens on the first. A starter that names other files cannot work in it. */
function examples(): object[] {
  const { menu, dryer, ...others } = starters();
  const ofStarters = Object.entries({ menu: menu!, dryer: dryer!, ...others })
    .map(([title, files]) => ({ group: "Starters", title, text: files["lcd.yaml"]! }))
    .filter(({ text }) => check(text).length === 0);
  const ofProducts = EXAMPLES.map(({ title, project, frames }) => ({
    group: "Real screens",
    title,
    text: project,
    values: frames[0]!.values,
  }));
  return [...ofStarters, ...ofProducts];
}

function page(): string {
  // Neither of these may stand in a script, and in JavaScript the escape means the same.
  const script = bundle("playground/main.ts").replace(/<(?=\/script|!--)/gi, "\\x3c");
  const data = {
    examples: examples(),
    schema: JSON.parse(projectSchema()),
    icons: icons().map(({ name }) => name),
  };
  const policy = [
    "default-src 'none'",
    `script-src 'sha256-${createHash("sha256").update(script).digest("base64")}'`,
    "worker-src blob:",
    "style-src 'unsafe-inline'",
    "img-src data:",
    "base-uri 'none'",
    "form-action 'none'",
  ];
  const head = [
    `<meta http-equiv="Content-Security-Policy" content="${policy.join("; ")}">`,
    `<style>\n${read("cli/editor/page/parts.css")}${read("playground/playground.css")}</style>`,
  ];
  const scripts = [
    `<script id="data" type="application/json">${
      JSON.stringify(data).replaceAll("<", "\\u003c")
    }</script>`,
    `<script id="worker" type="text/plain">${
      gzipSync(bundle("playground/worker.ts"), { level: 9 }).toString("base64")
    }</script>`,
    `<script>${script}</script>`,
  ];
  return read("playground/index.html")
    .replace("<!-- head -->", () => head.join("\n"))
    .replace("<!-- scripts -->", () => scripts.join("\n"));
}

const target = resolve(Deno.args[0] ?? `${ROOT}dist/playground.html`);
const bytes = new TextEncoder().encode(page());
Deno.mkdirSync(dirname(target), { recursive: true });
Deno.writeFileSync(target, bytes);
Deno.stdout.writeSync(
  new TextEncoder().encode(`Wrote ${target}, ${Math.ceil(bytes.length / 1000)} kB\n`),
);
