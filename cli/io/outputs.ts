import { basename, dirname, join } from "node:path";
import { OptionError } from "../../lib/base/diagnostic.ts";
import { fileFault, statOf, writeAll } from "./files.ts";
import { print } from "./terminal.ts";

export interface Output {
  /** `-` is standard output. */
  readonly path: string;
  readonly content: string | Uint8Array;
}

/** Follows links, so that two names for one file compare equal. */
function identity(path: string): string {
  const stat = statOf(path);
  if (stat) return stat.ino ? `${stat.dev}:${stat.ino}` : Deno.realPathSync(path);
  const folder = dirname(path);
  return `${statOf(folder) ? identity(folder) : folder}/${basename(path)}`;
}

export function refuseOverlap(outputs: readonly string[], inputs: readonly string[]): void {
  const taken = new Map(
    inputs.filter((path) => path !== "-").map((path) => [identity(path), "an input"]),
  );
  for (const path of outputs) {
    const role = taken.get(identity(path));
    if (role) {
      throw new OptionError(`Cannot write ${path}: it is ${role} too. Choose another name.`);
    }
    taken.set(identity(path), "another output");
  }
}

/** Git may have given a checked-out text other line ends, and that is no change. */
export function isUpToDate({ path, content }: Output): boolean {
  const stat = path === "-" ? undefined : statOf(path);
  if (!stat?.isFile || typeof content !== "string" || stat.size > 4 * content.length) return false;
  try {
    return Deno.readTextFileSync(path).replaceAll("\r\n", "\n") === content;
  } catch (error) {
    throw fileFault("read", path, error);
  }
}

/**
 * Writes every file beside its target first, and renames them only when all are whole. A failure,
 * such as a full disk, leaves the old files as they were.
 */
export function writeOutputs(outputs: readonly Output[]): void {
  const staged: { temporary: string; target: string }[] = [];
  let current = "";
  try {
    for (const { path, content } of outputs) {
      current = path;
      const stat = path === "-" ? undefined : statOf(path);
      if (path === "-") print(content);
      else if (stat && !stat.isFile) writeDevice(path, content);
      else {
        // Renaming over a link would replace the link, not the file that it names.
        const target = stat ? Deno.realPathSync(path) : path;
        const folder = dirname(target);
        const temporary = join(folder, `.${basename(target)}.${Deno.pid}.tmp`);
        if (!statOf(folder)) Deno.mkdirSync(folder, { recursive: true });
        using file = Deno.openSync(temporary, {
          write: true,
          create: true,
          truncate: true,
          mode: stat?.mode ?? undefined,
        });
        staged.push({ temporary, target });
        writeAll(file, content);
        file.syncDataSync();
      }
    }
    for (; staged[0]; staged.shift()) {
      Deno.renameSync(staged[0].temporary, current = staged[0].target);
    }
  } catch (error) {
    for (const { temporary } of staged) Deno.removeSync(temporary);
    throw fileFault("write", current, error);
  }
}

function writeDevice(path: string, content: string | Uint8Array): void {
  using device = Deno.openSync(path, { write: true });
  writeAll(device, content);
}
