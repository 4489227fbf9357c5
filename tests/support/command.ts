import { join } from "node:path";
import { execCleanly, inFolder, ROOT } from "./tools.ts";

/** Calls `use` with a folder, and with what runs a shell line there that may call `lcdsmith`. */
export function withShell(files, use) {
  const script =
    `#!/bin/sh\nexec "${Deno.execPath()}" run -q -RW --no-prompt -c "${ROOT}deno.json" "${ROOT}cli/main.ts" "$@"\n`;
  return inFolder({ lcdsmith: script }, (bin) => {
    Deno.chmodSync(join(bin, "lcdsmith"), 0o755);
    Deno.symlinkSync(Deno.execPath(), join(bin, "deno"));
    const env = { PATH: `${bin}:${Deno.env.get("PATH")}`, NO_COLOR: "1" };
    return inFolder(
      files,
      (cwd, read) => use((line) => execCleanly("sh", ["-ec", line], { cwd, env }), cwd, read),
    );
  });
}
