#!/usr/bin/env node
// The command as npm installs it: this starts the Deno that npm put beside it.
const { spawn } = require("node:child_process");
const { existsSync } = require("node:fs");
const { dirname, join } = require("node:path");
const process = require("node:process");

// It is an optional dependency: as a plain one, `deno task` would run it in place of itself.
function findDeno() {
  try {
    const script = require.resolve("deno/bin.cjs");
    const native = join(dirname(script), process.platform === "win32" ? "deno.exe" : "deno");
    return existsSync(native) ? [native] : [process.execPath, script];
  } catch {
    return ["deno"];
  }
}

const root = dirname(__dirname);
const args = process.argv.slice(2);
const [deno, ...denoArgs] = findDeno();
const env = { ...process.env, DENO_NO_UPDATE_CHECK: "1" };

// A tarball is JavaScript whose dependencies npm has installed. A git checkout is TypeScript, and
// keeps its dependencies in a cache of its own, so that they are there for any user.
const isPacked = existsSync(join(__dirname, "main.js"));
const program = isPacked
  ? ["--no-config", "--node-modules-dir=manual", join(__dirname, "main.js")]
  : ["--config", join(root, "deno.json"), "--frozen", join(__dirname, "main.ts")];
if (!isPacked) env.DENO_DIR = join(root, ".deno");

const permissions = ["--no-prompt", "--allow-read", "--allow-write"];
if (args[0] === "edit") {
  permissions.push("--allow-net=127.0.0.1", "--allow-run=xdg-open,open,explorer");
}
const call = args[0] === "--fetch-dependencies"
  ? ["cache", "--quiet", ...program]
  : ["run", "--quiet", ...permissions, ...program, ...args];

const child = spawn(deno, [...denoArgs, ...call], { env, stdio: "inherit" });
for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => child.kill(signal));
child.on("exit", (code) => process.exit(code ?? 1));
child.on("error", () => {
  process.stderr.write("error: lcdsmith needs Deno. Run: npm install deno\n");
  process.exit(2);
});
