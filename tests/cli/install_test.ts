import assert from "node:assert/strict";
import { createServer } from "node:net";
import { join } from "node:path";
import manifest from "../../package.json" with { type: "json" };
import config from "../../deno.json" with { type: "json" };
import { exec, execCleanly, inFolder, ROOT, testWith } from "../support/tools.ts";

const CLONE =
  `mkdir clone && (cd "${ROOT}" && git ls-files -zco --exclude-standard | tar c --null --ignore-failed-read -T -) | tar x -C clone
git -C clone init -q && git -C clone add -A && git -C clone -c user.name=test -c user.email=test@example.test commit -qm test`;
const NPM_INSTALL = "echo {} > package.json && npm install --no-audit --no-fund --prefer-offline";

function installed(files, install, command, more = "") {
  return inFolder(files, async (cwd, read) => {
    const options = { cwd, env: { DENO: Deno.execPath() } };
    const { code, stderr } = await exec("sh", ["-ec", install], options);
    assert.equal(code, 0, stderr);
    let requests = 0;
    const proxy = createServer((socket) => (requests++, socket.destroy()));
    await new Promise((resolve) => proxy.listen(0, "127.0.0.1", resolve));
    const offline = ["HTTP_PROXY", "HTTPS_PROXY", "http_proxy", "https_proxy"].map((name) =>
      `${name}=http://127.0.0.1:${proxy.address().port}`
    );
    const script = `export ${
      offline.join(" ")
    } NO_PROXY= no_proxy= DENO_NO_UPDATE_CHECK=1\n${command} init\n${command} build -o ui.h\n${more}`;
    const stdout = await execCleanly("sh", ["-ec", script], options).finally(() => proxy.close());
    assert.equal(requests, 0, "Start-up must fetch nothing");
    assert.match(read("ui.h"), /UI_SCREEN_STATUS/);
    return stdout;
  });
}

Deno.test("package.json and deno.json name one version", () => {
  assert.deepEqual([manifest.name, manifest.version], [config.name, config.version]);
});

testWith(["git"], "deno install -g from a clone gives the command", async () => {
  const line = config.tasks.install.replace(/^deno/, '"$DENO"');
  const install = `${CLONE}\n(cd clone && DENO_INSTALL_ROOT="$PWD/../home" ${line})`;
  await installed({}, install, `PATH="${join(Deno.execPath(), "..")}:$PATH" home/bin/lcdsmith`);
});

testWith(["git", "npm"], "npm install from a git URL gives the command", async () => {
  // npm cannot take a URL with a space in it, and the test's folder has one.
  const install =
    `${CLONE}\nrepo=$(mktemp -d) && trap 'rm -rf "$repo"' EXIT && mv clone "$repo"\n${NPM_INSTALL} "git+file://$repo/clone"`;
  await installed({}, install, "node_modules/.bin/lcdsmith");
});

testWith(
  ["npm", "tar"],
  "the tarball gives the command, and a typed library for Node and Deno",
  async () => {
    const use =
      `import { check, compile, emitC, findGlyphs, previewImage } from "@lcdsmith/lcdsmith";
import { runFirmware } from "@lcdsmith/lcdsmith/avr";
const program = compile("fallback: transliterate\\nscreens: { a: [ǆ] }");
const found = [emitC(program), previewImage(program, "png"), findGlyphs("1,3,1,3,1,3,1").glyphs, check("key,de\\na,", { file: "a.csv" })];
console.log("used", found.every(({ length }) => length > 0), typeof runFirmware);
`;
    const files = {
      "use.mjs": use,
      "use.ts": `${use}// @ts-expect-error: it is typed\nexport const wrong = () => compile(5);\n`,
    };
    const install = `"$DENO" run -A "${ROOT}tasks/tarball.ts" . && ${NPM_INSTALL} ./lcdsmith-*.tgz`;
    const output = await installed(
      files,
      install,
      "node_modules/.bin/lcdsmith",
      'node use.mjs\n"$DENO" run -q --check use.ts',
    );
    assert.equal(output.match(/^used .*true.* function$/gm).length, 2);
  },
);
