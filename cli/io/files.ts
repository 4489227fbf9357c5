import { fstatSync } from "node:fs";
import { dirname, extname } from "node:path";
import { type Diagnostic, InputError } from "../../lib/base/diagnostic.ts";
import { decodeFile } from "../../lib/base/encodings.ts";
import { LIMITS } from "../../lib/base/limits.ts";
import { quote } from "../../lib/base/wording.ts";
import type { DisplayOptions } from "../../lib/hardware/display.ts";
import { isRomFileName } from "../../lib/hardware/rom_file.ts";

const CHUNK_BYTES = 1 << 16;

const STANDARD_INPUT = 0;

const CAUSES: Readonly<Record<string, string>> = {
  NotFound: "there is no such file",
  IsADirectory: "it is a folder",
  NotADirectory: "a part of its path is not a folder",
  PermissionDenied: "permission was denied",
  FilesystemLoop: "its links lead round in a loop\nRemove one of them, or choose another name.",
  ENAMETOOLONG: "its name or its path is too long\nMost disks allow 255 bytes in a name.",
  EROFS: "the disk is read-only\nChoose another place.",
};

const pathsRead = new Set<string>();

export function nameOf(path: string): string {
  return path === "-" ? "<stdin>" : path;
}

/** With its dot, and in lower case. */
export function extensionOf(path: string): string {
  return extname(path).toLowerCase();
}

export function fileError(code: string, file: string, message: string): InputError {
  return new InputError([{ severity: "error", code, message, file, line: 1, column: 1 }]);
}

export function fileWarning(code: string, file: string, message: string): Diagnostic {
  return { severity: "warning", code, message, file, line: 1, column: 1 };
}

export function cannot(action: "read" | "write", file: string, cause: string): InputError {
  return fileError(`cannot-${action}`, file, `Cannot ${action} it: ${cause}`);
}

/** An error of the operating system as a diagnostic. */
export function fileFault(action: "read" | "write", file: string, error: unknown): Error {
  if (error instanceof InputError || error instanceof Deno.errors.NotCapable) return error;
  return cannot(action, file, causeOf(action, file, error as Error));
}

function causeOf(action: "read" | "write", file: string, error: Error & { code?: string }): string {
  const { name, code = "", message } = error;
  if (name === "NotFound" && file === "lcd.yaml") {
    return `${CAUSES.NotFound}\nStart a project with "lcdsmith init".`;
  }
  if (name === "PermissionDenied" && action === "write") {
    return `${CAUSES.PermissionDenied}\nIts folder must be writable, even if the file is there.`;
  }
  const blocker = name === "NotADirectory" ? fileAbove(file) : undefined;
  if (blocker) return `${quote(blocker)} is a file, not a folder`;
  return CAUSES[name] ?? CAUSES[code] ?? message.replace(/ \(os error.*/s, "").toLowerCase();
}

/** The part of a path that should be a folder, and is not. */
function fileAbove(path: string): string | undefined {
  const parent = dirname(path);
  if (parent === path) return undefined;
  const stat = statOf(parent);
  if (!stat) return fileAbove(parent);
  return stat.isDirectory ? undefined : parent;
}

/** A file or standard input, piece by piece. Each piece is valid until the next is asked for. */
export function* readChunks(path: string): Generator<Uint8Array> {
  let file: Deno.FsFile | undefined;
  try {
    pathsRead.add(path);
    file = path === "-" ? undefined : Deno.openSync(path);
    const buffer = new Uint8Array(CHUNK_BYTES);
    for (let size; (size = (file ?? Deno.stdin).readSync(buffer)) !== null;) {
      yield buffer.subarray(0, size);
    }
  } catch (error) {
    throw fileFault("read", nameOf(path), error);
  } finally {
    file?.close();
  }
}

export function readBytes(path: string): Uint8Array {
  return joinChunks(path, readChunks(path));
}

/** Stops at the limit, so that an endless device or pipe is refused too. */
export function joinChunks(path: string, pieces: Iterable<Uint8Array>): Uint8Array {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for (const chunk of pieces) {
    size += chunk.length;
    if (size > LIMITS.fileBytes) {
      throw fileError("limit", nameOf(path), `The file is over ${LIMITS.fileBytes >> 20} MiB`);
    }
    chunks.push(chunk.slice());
  }
  const bytes = new Uint8Array(size);
  let at = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, at);
    at += chunk.length;
  }
  return bytes;
}

export function writeAll(
  to: { writeSync(bytes: Uint8Array): number },
  content: string | Uint8Array,
): void {
  const bytes = typeof content === "string" ? new TextEncoder().encode(content) : content;
  let written = 0;
  while (written < bytes.length) written += to.writeSync(bytes.subarray(written));
}

export function statOf(path: string): Deno.FileInfo | undefined {
  try {
    return Deno.statSync(path);
  } catch (error) {
    if (error instanceof Deno.errors.NotCapable) throw error;
  }
}

/** The same for every name of one file, hard links too. Undefined if there is no file. */
export function identityOf(path: string): string | undefined {
  const stat = path === "-" ? fstatSync(STANDARD_INPUT) : statOf(path);
  if (!stat) return undefined;
  if (stat.ino) return `${stat.dev}:${stat.ino}`;
  return path === "-" ? undefined : Deno.realPathSync(path);
}

/** Of each file that this run has read, so that no command can forget one of its inputs. */
export function inputIdentities(): (string | undefined)[] {
  return [...pathsRead].map(identityOf);
}

/** Empty if there is no such folder. */
export function listFolder(path: string): string[] {
  try {
    return statOf(path)?.isDirectory ? [...Deno.readDirSync(path)].map(({ name }) => name) : [];
  } catch (error) {
    throw fileFault("read", path, error);
  }
}

export function readText(path: string, encoding?: string): string {
  return decodeFile(nameOf(path), readBytes(path), encoding);
}

/** A built-in ROM's name as it is, or the file that describes a ROM. */
export function romArgument(name: string, encoding?: string): DisplayOptions["rom"] {
  return isRomFileName(name) ? { file: name, text: readText(name, encoding) } : name;
}
