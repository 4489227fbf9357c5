import assert from "node:assert/strict";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("../../", import.meta.url));

export async function exec(command, args, { cwd, input, env } = {}) {
  const stdin = input === undefined ? "null" : "piped";
  const child = new Deno.Command(command, {
    args,
    cwd,
    env,
    stdin,
    stdout: "piped",
    stderr: "piped",
  }).spawn();
  const output = child.output();
  if (input !== undefined) await new Blob([input]).stream().pipeTo(child.stdin);
  const { code, stdout, stderr } = await output;
  return {
    code,
    stdout: new TextDecoder().decode(stdout),
    stderr: new TextDecoder().decode(stderr),
  };
}

/** Runs a tool that must succeed without a word on standard error. */
export async function execCleanly(command, args, options) {
  const { code, stdout, stderr } = await exec(command, args, options);
  assert.ok(code === 0 && stderr === "", `${command} ${args.join(" ")}\n${stderr}${stdout}`);
  return stdout;
}

export function lcdsmith(args, options = {}) {
  const { permissions = ["--allow-read", "--allow-write"] } = options;
  return exec(
    Deno.execPath(),
    ["run", "-q", ...permissions, join(ROOT, "cli/main.ts"), ...args],
    options,
  );
}

export function writeFiles(dir, files) {
  for (const [name, content] of Object.entries(files)) {
    Deno.mkdirSync(dirname(join(dir, name)), { recursive: true });
    Deno.writeFileSync(
      join(dir, name),
      typeof content === "string" ? new TextEncoder().encode(content) : content,
    );
  }
}

/** Calls `use` with a new folder that holds `files`, and removes it afterwards. */
export async function inFolder(files, use) {
  const dir = Deno.makeTempDirSync({ prefix: "lcdsmith test " });
  try {
    writeFiles(dir, files);
    return await use(dir, (name) => Deno.readTextFileSync(join(dir, name)));
  } finally {
    Deno.removeSync(dir, { recursive: true });
  }
}

/** The full path of a program on the PATH, or of a file named by its full path. */
export function findTool(name) {
  const folders = name.startsWith("/") ? [""] : Deno.env.get("PATH").split(":");
  return folders.map((dir) => join(dir, name)).find((path) => {
    try {
      return Deno.statSync(path);
    } catch {
      return false;
    }
  });
}

/** A test that is shown as skipped where a tool is missing, but fails for want of it in CI. */
export function testWith(tools, name, fn) {
  const missing = tools.filter((tool) => !findTool(tool));
  Deno.test(name, { ignore: missing.length > 0 && !Deno.env.get("CI") }, (t) => {
    assert.deepEqual(missing, [], "CI must install these");
    return fn(t);
  });
}

const REFERENCE = Deno.env.get("LCDSMITH_REFERENCE");

/** A test against reference data that the repository may not hold. */
export function testWithReference(name, fn) {
  Deno.test(name, { ignore: !REFERENCE }, () => fn((path) => join(REFERENCE, path)));
}

export function readJson(path) {
  return JSON.parse(Deno.readTextFileSync(path));
}

export function readTable(path) {
  const [head, ...rows] = Deno.readTextFileSync(path).replace(/\n$/, "").split("\n").map((line) =>
    line.split("\t")
  );
  return rows.map((row) => Object.fromEntries(head.map((key, i) => [key, row[i] ?? ""])));
}
