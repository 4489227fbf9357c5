import { OptionError } from "../../lib/base/diagnostic.ts";
import { inRange } from "../../lib/base/options.ts";
import { editorApi } from "../editor/api.ts";
import { serveEditor } from "../editor/server.ts";
import type { ProjectFlags } from "../io/project_file.ts";
import { printLines } from "../io/terminal.ts";

const OPENERS: Readonly<Record<string, string>> = { darwin: "open", windows: "explorer" };

/** Only where that is allowed already: the address is printed anyway. */
function openInBrowser(url: string): void {
  const command = OPENERS[Deno.build.os] ?? "xdg-open";
  try {
    if (Deno.permissions.querySync({ name: "run", command }).state !== "granted") return;
    new Deno.Command(command, { args: [url], stdin: "null", stdout: "null", stderr: "null" })
      .spawn().unref();
  } catch {
    // This machine has no browser to open.
  }
}

export async function edit(
  file = "lcd.yaml",
  flags: ProjectFlags & { port?: number; open: boolean },
): Promise<void> {
  if (file === "-") throw new OptionError("The editor needs a file, not standard input");
  const port = Math.round(inRange("port", flags.port ?? 0, 0, 0xffff));
  const api = editorApi(file, flags);
  // A file that cannot be read, or a wrong option, is better told here than in the page.
  api.get("view")!({ edits: {}, focus: {} });
  try {
    const { url, finished } = serveEditor(port, api);
    printLines([`Editing ${file} at ${url}`, "Ctrl+C stops."]);
    if (flags.open) openInBrowser(url);
    await finished;
  } catch (error) {
    const { AddrInUse, PermissionDenied } = Deno.errors;
    if (!(error instanceof AddrInUse || error instanceof PermissionDenied)) throw error;
    throw new OptionError(`Port ${port} is not free. Leave out --port to get one that is.`);
  }
}
