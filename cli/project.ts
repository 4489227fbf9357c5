import { check, compile } from "../lib/compile/compile.ts";
import type { Program } from "../lib/compile/program.ts";
import { type Diagnostic, InputError } from "../lib/diagnostic.ts";
import type { CompileOptions } from "../lib/project/read_project.ts";
import type { ReportFlags } from "./diagnostics.ts";
import { listFolder, nameOf, readBytes, statOf } from "./files.ts";
import { Progress } from "./progress.ts";

export interface ProjectFlags extends CompileOptions, ReportFlags {}

/** A project on disk. It notes each file and folder that compiling it looks at. */
export class ProjectFile {
  readonly files = new Set<string>();
  readonly folders = new Set<string>();
  readonly #path: string;
  readonly #flags: ProjectFlags;

  constructor(path: string, flags: ProjectFlags) {
    this.#path = path;
    this.#flags = flags;
    if (path !== "-") this.files.add(path);
    if (typeof flags.rom === "object") this.files.add(flags.rom.file);
  }

  get options(): CompileOptions {
    return {
      ...this.#flags,
      file: nameOf(this.#path),
      readFile: (path) => {
        this.files.add(path);
        return statOf(path)?.isFile ? readBytes(path) : undefined;
      },
      listFolder: (path) => {
        this.folders.add(path);
        return listFolder(path);
      },
    };
  }

  compile(): Program {
    return this.#run(compile);
  }

  check(): readonly Diagnostic[] {
    try {
      return this.#run(check);
    } catch (error) {
      if (error instanceof InputError) return error.diagnostics;
      throw error;
    }
  }

  #run<T>(work: (source: Uint8Array, options: CompileOptions) => T): T {
    using progress = new Progress(`Checking ${nameOf(this.#path)}`);
    return work(readBytes(this.#path), {
      ...this.options,
      onProgress: (share) => progress.show(share),
    });
  }
}
