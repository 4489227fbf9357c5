import { InputError, type Report } from "../base/diagnostic.ts";
import { decodeFile } from "../base/encodings.ts";
import { Source } from "../base/source.ts";
import { quote } from "../base/wording.ts";
import type { Node } from "../yaml/read_yaml.ts";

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

function joinPath(folder: string, name: string): string {
  return folder === "" ? name : `${folder.replace(/\/$/, "")}/${name}`;
}

/** `*` stands for any part of a name. */
function matches(pattern: string, name: string): boolean {
  const [first, ...rest] = pattern.split("*");
  const last = rest.pop()!;
  let at = first!.length;
  for (const part of rest) {
    if ((at = name.indexOf(part, at) + part.length) < part.length) return false;
  }
  return name[0] !== "." && name.startsWith(first!) && name.slice(at).endsWith(last);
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
      return this.#report.error("wrong-type", node.place, "Expected a file's path") ?? [];
    }
    const { file = "", readFile, listFolder } = this.#options;
    const written = node.value.replaceAll("\\", "/");
    const start = written[0] === "/"
      ? "/"
      : /^\w:/.test(written)
      ? ""
      : file.replace(/[^\\/]*$/, "");
    const paths = written.split("/").filter((part) => part !== "" && part !== ".").reduce(
      (folders, part) =>
        folders.flatMap((folder) =>
          (part.includes("*")
            ? (listFolder?.(folder || ".") ?? []).filter((name) => matches(part, name)).sort()
            : [part])
            .map((name) => joinPath(folder, name))
        ),
      [start],
    );
    const before = this.#report.errorCount;
    const found = paths.flatMap((file) => {
      const content = this.#guarded(() => readFile?.(file));
      return content === undefined ? [] : [{ file, content }];
    });
    if (found.length === 0 && this.#report.errorCount === before) {
      const hint = readFile
        ? "A path starts from the project's folder and ends in a file, as in po/*.po. A * never spans folders."
        : 'Pass the option "readFile".';
      this.#report.error("cannot-read", node.place, `There is no file ${quote(node.value)}`, hint);
    }
    return found;
  }

  textsMatching(node: Node): Source[] {
    return this.matching(node).flatMap(({ file, content }) => this.textOf(file, content) ?? []);
  }

  textOf(file: string, content: string | Uint8Array): Source | undefined {
    return this.#guarded(() => new Source(file, decodeFile(file, content, this.#options.encoding)));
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
