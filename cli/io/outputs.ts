// The one way in which any command writes a file.
import { sep } from "node:path";
import { type Diagnostic, OptionError } from "../../lib/base/diagnostic.ts";
import {
  type Destination,
  destinationIdentity,
  destinationOf,
  type FileDestination,
} from "./destination.ts";
import { fileFault, fileWarning, identityOf, inputIdentities, statOf, writeAll } from "./files.ts";
import { removeLeftovers, StagedFile } from "./staged_file.ts";
import { print } from "./terminal.ts";

export interface Output {
  /** `-` is standard output. */
  readonly path: string;
  readonly content: string | Uint8Array;
  /** Whether lcdsmith wrote what the file holds now. Anything else is copied to a `.bak` first. */
  readonly isOurs?: (oldText: string) => boolean;
  /** It is checked like the others, but not touched, so that nothing is compiled again. */
  readonly isUpToDate?: boolean;
}

interface Placed<Where = Destination> extends Output {
  readonly destination: Where;
}

/** A larger file is not read to see whose it is, and is kept. */
const MOST_RECOGNISED_BYTES = 128 << 20;

/** Throws unless each path can be a file of its own, apart from every file that was read. */
export function checkOutputPaths(paths: readonly string[], toBeRead: readonly string[] = []): void {
  const inputs = new Set([...inputIdentities(), ...toBeRead.map(identityOf)]);
  const outputs = new Set<string>();
  for (const path of paths) {
    const identity = destinationIdentity(destinationOf(path));
    if (identity === undefined) continue;
    if (inputs.has(identity)) throw overlap(path, "an input");
    if (outputs.has(identity)) throw overlap(path, "another output");
    outputs.add(identity);
  }
  for (const path of paths) {
    // A file that is not there yet is known by its real path.
    const asFolder = `${destinationIdentity(destinationOf(path))}${sep}`;
    if ([...outputs].some((other) => other.startsWith(asFolder))) {
      throw overlap(path, "the folder of another output");
    }
  }
}

function overlap(path: string, role: string): OptionError {
  return new OptionError(`Cannot write ${path}: it is ${role} too. Choose another name.`);
}

/** Writes all of the files or none, and returns a warning for each that was copied to a `.bak`. */
export function writeOutputs(outputs: readonly Output[]): Diagnostic[] {
  checkOutputPaths(outputs.map(({ path }) => path));
  return write(outputs);
}

/** For the editor, which alone may replace a file that it has read. */
export function saveEditedFile(path: string, content: Uint8Array): void {
  write([{ path, content, isOurs: () => true }]);
}

/** Git may have given a checked-out text other line ends, and that is no change. */
export function holdsText(path: string, text: string): boolean {
  const destination = destinationOf(path);
  return destination.kind === "file" && oldTextOf(path, destination) === text;
}

function write(outputs: readonly Output[]): Diagnostic[] {
  const placed = outputs.map((output) => ({ ...output, destination: destinationOf(output.path) }));
  const files = placed.filter(isFile);
  const realPaths = files.map(({ destination }) => destination.realPath);
  const changed = files.filter(({ isUpToDate }) => !isUpToDate);
  const foreign = changed.filter(needsBackup);
  removeLeftovers(realPaths);

  // Whatever can fail, as on a full disk, comes before the first file is replaced.
  using cleanUp = new DisposableStack();
  const staged = changed.map(({ path, content, destination }) =>
    writing(path, () => {
      const file = cleanUp.use(new StagedFile(destination));
      file.write(content);
      return file;
    })
  );
  for (const output of placed) writing(output.path, () => writeIfStream(output));
  const warnings = foreign.map((output) => backUp(output, realPaths));
  for (const [i, file] of staged.entries()) writing(changed[i]!.path, () => file.commit());
  return warnings;
}

function isFile(output: Placed): output is Placed<FileDestination> {
  return output.destination.kind === "file";
}

function writing<T>(path: string, step: () => T): T {
  try {
    return step();
  } catch (error) {
    throw fileFault("write", path, error);
  }
}

function writeIfStream({ destination, content }: Placed): void {
  if (destination.kind === "stdout") print(content);
  if (destination.kind === "stderr") writeAll(Deno.stderr, content);
  if (destination.kind === "device") {
    using device = Deno.openSync(destination.realPath, { append: true });
    writeAll(device, content);
  }
}

/** With plain line ends. Undefined if there is no file, or a very large one. */
function oldTextOf(path: string, { realPath, old }: FileDestination): string | undefined {
  if (!old || old.size > MOST_RECOGNISED_BYTES) return undefined;
  try {
    return new TextDecoder().decode(Deno.readFileSync(realPath)).replaceAll("\r\n", "\n");
  } catch (error) {
    throw fileFault("read", path, error);
  }
}

function needsBackup({ path, destination, content, isOurs }: Placed<FileDestination>): boolean {
  if (!destination.old?.size) return false;
  const oldText = oldTextOf(path, destination);
  if (oldText === undefined) return true;
  return oldText !== content && !isOurs?.(oldText);
}

function backUp({ path, destination }: Placed<FileDestination>, outputs: string[]): Diagnostic {
  for (let n = 1;; n++) {
    const backup = n === 1 ? `${path}.bak` : `${path}.bak${n}`;
    if (writing(backup, () => copyIfFree(destination.realPath, backup, outputs))) {
      const message =
        `lcdsmith does not recognise this file as its own. What it held is now in ${backup}`;
      return fileWarning("replaced", path, message);
    }
  }
}

/** Never replaces anything: no older copy, no link, and no copy that another build is making. */
function copyIfFree(from: string, to: string, outputs: readonly string[]): boolean {
  if (statOf(to)) return false;
  try {
    Deno.openSync(to, { write: true, createNew: true, mode: 0o600 }).close();
  } catch (error) {
    if (error instanceof Deno.errors.AlreadyExists) return false;
    throw error;
  }
  let isCopied = false;
  try {
    if (outputs.includes(Deno.realPathSync(to))) return false;
    Deno.copyFileSync(from, to);
    isCopied = true;
    return true;
  } finally {
    if (!isCopied) Deno.removeSync(to);
  }
}
