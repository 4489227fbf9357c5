import { InputError, OptionError } from "../../lib/base/diagnostic.ts";
import { printDiagnostics } from "./diagnostics.ts";
import { listFolder, statOf } from "./files.ts";
import { ProjectFile, type ProjectFlags } from "./project_file.ts";
import { clearScreen, printError } from "./terminal.ts";

/** Polling sees what events miss: an editor's rename, a file that is not there yet, a network disk. */
const POLL_MS = 150;

export interface WatchFlags extends ProjectFlags {
  readonly watch?: boolean;
}

/** For each file and folder, a text that changes when it does. */
type Stamps = Map<string, string>;

export function stampsOf({ files, folders }: ProjectFile): Stamps {
  const stamps: Stamps = new Map();
  for (const path of files) {
    const stat = statOf(path);
    stamps.set(path, `${stat?.mtime?.getTime()} ${stat?.size} ${stat?.ino}`);
  }
  for (const path of folders) stamps.set(`${path}/`, listFolder(path).sort().join("/"));
  return stamps;
}

export function hasChanged(project: ProjectFile, seen: Stamps): boolean {
  const now = stampsOf(project);
  return [...seen].some(([path, stamp]) => now.get(path) !== stamp);
}

async function waitForChange(project: ProjectFile, seen: Stamps): Promise<void> {
  do await new Promise((resolve) => setTimeout(resolve, POLL_MS)); while (
    !hasChanged(project, seen)
  );
}

/** Runs `work` once, or with `--watch` again whenever a file that the project names changes. */
export async function runOnProject(
  path: string,
  flags: WatchFlags,
  work: (project: ProjectFile) => void,
): Promise<void> {
  const project = new ProjectFile(path, flags);
  if (!flags.watch) return work(project);
  if (path === "-") throw new OptionError("--watch needs a file, not standard input");
  for (;;) {
    // Taken first, so that a change during the work is not missed.
    const before = stampsOf(project);
    clearScreen();
    try {
      work(project);
    } catch (error) {
      if (error instanceof InputError) printDiagnostics(error.diagnostics, flags);
      else if (error instanceof OptionError) printError(`error: ${error.message}\n`);
      else throw error;
    }
    const seen = new Map([...stampsOf(project), ...before]);
    printError("Watching for changes. Ctrl+C stops.\n");
    await waitForChange(project, seen);
  }
}
