// Finds out where the bytes for an output's path would go.
import { basename, dirname, join, parse, resolve, sep } from "node:path";
import { cannot, fileFault, identityOf } from "./files.ts";

export interface FileDestination {
  readonly kind: "file";
  /** With every link followed, also one to a file that is not there yet. */
  readonly realPath: string;
  /** The file that is there now. */
  readonly old?: Deno.FileInfo;
}

export type Destination =
  | FileDestination
  | { readonly kind: "device"; readonly realPath: string }
  | { readonly kind: "stdout" | "stderr" };

/** As many as Linux follows. */
const MOST_LINKS = 40;

/** An open file of this process, such as the pipe of a shell's `>(...)`. */
const DESCRIPTOR = /^\/(?:dev\/std(?:out|err)|(?:dev|proc\/self)\/fd\/\d+)$/;

/** Throws an error that names the cause if no file could be there. */
export function destinationOf(path: string): Destination {
  if (path === "-") return { kind: "stdout" };
  try {
    const realPath = followLinks(resolve(path), 0);
    if (DESCRIPTOR.test(realPath)) return descriptorDestination(realPath);
    const old = entryAt(realPath);
    if (old?.isDirectory) throw cannot("write", path, "it is a folder\nName a file in it.");
    if (path.endsWith("/") || path.endsWith(sep)) {
      throw cannot("write", path, "a path that ends in a slash names a folder\nName a file.");
    }
    if (old && !old.isFile) return { kind: "device", realPath };
    return { kind: "file", realPath, old };
  } catch (error) {
    throw fileFault("write", path, error);
  }
}

/** Such a path says nothing about what it holds. */
export function isStreamName(path: string): boolean {
  return path === "-" || DESCRIPTOR.test(path);
}

export function isStandardOutput(path: string): boolean {
  return destinationOf(path).kind === "stdout";
}

/** The same for every name of one file. Devices have none: any number of outputs may go there. */
export function destinationIdentity(destination: Destination): string | undefined {
  if (destination.kind === "stdout") return "stdout";
  if (destination.kind !== "file") return undefined;
  return identityOf(destination.realPath) ?? destination.realPath;
}

function descriptorDestination(path: string): Destination {
  const name = basename(path);
  if (name === "stdout" || name === "1") return { kind: "stdout" };
  if (name === "stderr" || name === "2") return { kind: "stderr" };
  return { kind: "device", realPath: path };
}

/** Of a link itself, not of what it leads to. */
function entryAt(path: string): Deno.FileInfo | undefined {
  try {
    return Deno.lstatSync(path);
  } catch (error) {
    if (!(error instanceof Deno.errors.NotFound)) throw error;
  }
}

function followLinks(path: string, followed: number): string {
  if (DESCRIPTOR.test(path) || dirname(path) === path) return path;
  if (followed > MOST_LINKS) throw new Deno.errors.FilesystemLoop();
  const entry = entryAt(path);
  if (entry && !entry.isSymlink) return Deno.realPathSync(path);
  const folder = realFolder(dirname(path), followed);
  if (!entry) return join(folder, basename(path));
  const next = linkTarget(folder, Deno.readLinkSync(path), followed + 1);
  return followLinks(next, followed + 1);
}

/** The folder need not be there yet. */
function realFolder(path: string, followed: number): string {
  try {
    return Deno.realPathSync(path);
  } catch (error) {
    if (!(error instanceof Deno.errors.NotFound)) throw error;
    return followLinks(path, followed);
  }
}

/** In a link's text, `..` leads out of the real folder, which `resolve` does not know. */
function linkTarget(folder: string, text: string, followed: number): string {
  const { root } = parse(text);
  let path = root || folder;
  for (const part of text.slice(root.length).split(sep)) {
    path = part === ".." ? dirname(realFolder(path, followed)) : join(path, part);
  }
  return path;
}
