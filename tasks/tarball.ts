// Builds the npm package: `deno pack` gives the typed library, and this adds the command to it.
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import manifest from "../package.json" with { type: "json" };

const ROOT = fileURLToPath(new URL("../", import.meta.url));

function run(command: string, args: string[]): void {
  const { success, stderr } = new Deno.Command(command, { args, cwd: ROOT }).outputSync();
  if (!success) throw new Error(`${command} failed: ${new TextDecoder().decode(stderr)}`);
}

const target = resolve(Deno.args[0] ?? join(ROOT, "dist"));
const work = Deno.makeTempDirSync();
try {
  const [packed, folder] = [join(work, "packed.tgz"), join(work, "package")];
  run(Deno.execPath(), ["pack", "--allow-dirty", "--no-source-maps", "-o", packed]);
  run("tar", ["xzf", packed, "-C", work]);
  const library = JSON.parse(Deno.readTextFileSync(join(folder, "package.json")));
  const { description, bin, optionalDependencies, version } = manifest;
  const whole = {
    ...library,
    description,
    bin,
    optionalDependencies,
  };
  // The command reads its version from here.
  Deno.writeTextFileSync(join(folder, "deno.json"), JSON.stringify({ version }));
  Deno.writeTextFileSync(join(folder, "package.json"), JSON.stringify(whole, null, 2));
  Deno.copyFileSync(join(ROOT, bin.lcdsmith), join(folder, bin.lcdsmith));
  Deno.mkdirSync(target, { recursive: true });
  run("tar", ["czf", join(target, `lcdsmith-${version}.tgz`), "-C", work, "package"]);
} finally {
  Deno.removeSync(work, { recursive: true });
}
