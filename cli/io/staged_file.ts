import { basename, dirname, join } from "node:path";
import type { FileDestination } from "./destination.ts";
import { listFolder, statOf, writeAll } from "./files.ts";

const TEMPORARY_NAME = /^\.lcdsmith-[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}\.tmp$/;
/** Version 0.1.0 named a temporary file for its output and its process, and took no lock. */
const UNLOCKED_NAME = /^\.(.+?)(?:\.bak\d*)?\.\d+\.tmp$/s;
/** Far longer than it takes to write a file. */
const ABANDONED_AFTER_MS = 60_000;
const PERMISSION_BITS = 0o7777;

/**
 * The new content of a file, in a hidden file beside it until `commit` renames it. The hidden file
 * is locked. The system drops the lock of a killed process, which tells its leftovers from the work
 * of a build that still runs.
 */
export class StagedFile {
  readonly #destination: FileDestination;
  readonly #path: string;
  readonly #file: Deno.FsFile;

  constructor(destination: FileDestination) {
    const folder = dirname(destination.realPath);
    if (!statOf(folder)) Deno.mkdirSync(folder, { recursive: true });
    const { path, file } = createLocked(folder, destination.old?.mode ?? undefined);
    this.#destination = destination;
    this.#path = path;
    this.#file = file;
  }

  write(content: string | Uint8Array): void {
    writeAll(this.#file, content);
    this.#file.syncDataSync();
    const { uid = null, gid = null, mode = null } = this.#destination.old ?? {};
    if (mode === null) return;
    // Only root may give a file away, and some disks keep neither owners nor modes.
    ifPossible(() => Deno.chownSync(this.#path, null, gid));
    ifPossible(() => Deno.chownSync(this.#path, uid, null));
    ifPossible(() => Deno.chmodSync(this.#path, mode & PERMISSION_BITS));
  }

  commit(): void {
    Deno.renameSync(this.#path, this.#destination.realPath);
  }

  [Symbol.dispose](): void {
    ifPossible(() => Deno.removeSync(this.#path));
    this.#file.close();
  }
}

function createLocked(folder: string, mode?: number): { path: string; file: Deno.FsFile } {
  for (;;) {
    const path = join(folder, `.lcdsmith-${crypto.randomUUID()}.tmp`);
    const file = Deno.openSync(path, { write: true, createNew: true, mode });
    ifPossible(() => file.lockSync(true));
    // Before the lock, another build may have taken it for a leftover.
    if (statOf(path)) return { path, file };
    file.close();
  }
}

/** Removes the hidden files that killed runs left in the folders of these files. */
export function removeLeftovers(realPaths: readonly string[]): void {
  const outputs = new Set(realPaths);
  for (const folder of new Set(realPaths.map((path) => dirname(path)))) {
    ifPossible(() => {
      for (const name of listFolder(folder)) {
        ifPossible(() => removeIfLeftOver(join(folder, name), outputs));
      }
    });
  }
}

function removeIfLeftOver(path: string, outputs: ReadonlySet<string>): void {
  const outputName = basename(path).match(UNLOCKED_NAME)?.[1];
  const isUnlockedKind = outputName !== undefined && outputs.has(join(dirname(path), outputName));
  if (!isUnlockedKind && !TEMPORARY_NAME.test(basename(path))) return;
  const { isFile, mtime } = Deno.lstatSync(path);
  if (!isFile) return;
  if (isUnlockedKind && Date.now() - mtime!.getTime() < ABANDONED_AFTER_MS) return;
  using file = Deno.openSync(path);
  // A shared lock needs no right to write, and fails while the writer holds its own.
  if (file.tryLockSync(false)) Deno.removeSync(path);
}

function ifPossible(step: () => void): void {
  try {
    step();
  } catch {
    // The outputs are right without this step.
  }
}
