import { InputError, type Report } from "../base/diagnostic.ts";
import { decodeFile } from "../base/encodings.ts";
import { Source } from "../base/source.ts";
import { quote } from "../base/wording.ts";
import { isInTypographicQuotes } from "../text/quotes.ts";
import { asTyped, type Node, type TextNode } from "../yaml/nodes.ts";
import { findEndingSlip, findListSlip, reportCause } from "../yaml/slips.ts";

/** How the library reaches the files that a project names. It does no I/O of its own. */
export interface FileOptions {
  /** The project's name in diagnostics; `lcd.yaml` by default. Its paths start from here. */
  readonly file?: string;
  /** Gives a file's content, or undefined if there is no such file. */
  readonly readFile?: (path: string) => string | Uint8Array | undefined;
  /** Gives the names in a folder, for a path with `*` in it. */
  readonly listFolder?: (path: string) => readonly string[];
  /** For files that are not Unicode and do not declare one: `windows-1251`, `shift_jis`, ... */
  readonly encoding?: string;
}

function decodeStrictly(file: string, content: string | Uint8Array, encoding?: string): Source {
  return new Source(file, decodeFile(file, content, encoding));
}

function joinPath(folder: string, name: string): string {
  return folder === "" ? name : `${folder.replace(/\/$/, "")}/${name}`;
}

/** `*` stands for any part of a name. */
function matches(pattern: string, name: string): boolean {
  const [first, ...rest] = pattern.split("*");
  const last = rest.pop()!;
  let at = first!.length;
  for (const part of rest) {
    const found = name.indexOf(part, at);
    if (found < 0) return false;
    at = found + part.length;
  }
  const isHidden = name.startsWith(".");
  return !isHidden && name.startsWith(first!) && name.slice(at).endsWith(last);
}

/** The folder that a path starts from. */
function startOf(path: string, projectFile: string): string {
  if (path.startsWith("/")) return "/";
  const hasDrive = /^\w:/.test(path);
  return hasDrive ? "" : projectFile.replace(/[^\\/]*$/, "");
}

function missingFileHint(path: string): string {
  if (path === "") return 'Name a file. Dot art needs a "|" after the colon.';
  if (isInTypographicQuotes(path)) return "Remove the typographic quotes.";
  if (/\.\w+[,;]? /.test(path)) return "Several paths go in brackets: [de.po, fr.po].";
  return "A path starts from the project's folder and ends in a file, as in po/*.po. " +
    "A * never spans folders.";
}

/** Reads the files that a project names, and reports a failure where the project names it. */
export class ProjectFiles {
  readonly #options: FileOptions;
  readonly #report: Report;

  constructor(options: FileOptions, report: Report) {
    this.#options = options;
    this.#report = report;
  }

  /** Each file that the path or pattern in `node` names, in the order of their names. */
  matching(node: Node): { file: string; content: string | Uint8Array }[] {
    if (node.kind !== "text") {
      this.#report.error("wrong-type", node.place, "Expected a file's path");
      return [];
    }
    const before = this.#report.errorCount;
    const found = this.#pathsMatching(node.value).flatMap((file) => {
      const content = this.#guarded(() => this.#options.readFile?.(file));
      return content === undefined ? [] : [{ file, content }];
    });
    if (found.length === 0 && this.#report.errorCount === before) this.#reportMissing(node);
    return found;
  }

  textsMatching(node: Node, decode = decodeStrictly): Source[] {
    return this.matching(node).flatMap(({ file, content }) =>
      this.textOf(file, content, decode) ?? []
    );
  }

  textOf(file: string, content: string | Uint8Array, decode = decodeStrictly): Source | undefined {
    return this.#guarded(() => decode(file, content, this.#options.encoding));
  }

  #pathsMatching(written: string): string[] {
    const pattern = written.replaceAll("\\", "/");
    let paths = [startOf(pattern, this.#options.file ?? "")];
    for (const part of pattern.split("/")) {
      if (part === "" || part === ".") continue;
      paths = paths.flatMap((folder) =>
        this.#namesMatching(part, folder).map((name) => joinPath(folder, name))
      );
    }
    return paths;
  }

  #namesMatching(part: string, folder: string): string[] {
    if (!part.includes("*")) return [part];
    const names = this.#options.listFolder?.(folder || ".") ?? [];
    return names.filter((name) => matches(part, name)).sort();
  }

  #reportMissing(node: TextNode): void {
    const { value, place, style } = node;
    const fact = `There is no file ${quote(value)}`;
    const hint = this.#options.readFile ? missingFileHint(value) : 'Pass the option "readFile".';
    const slip = style === "plain"
      ? findListSlip(asTyped(node)) ?? findEndingSlip(node)
      : undefined;
    reportCause("cannot-read", slip, { place, fact, hint }, this.#report);
  }

  #guarded<T>(read: () => T): T | undefined {
    try {
      return read();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.#report.include(error.diagnostics);
    }
  }
}
