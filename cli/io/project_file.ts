import { compile } from "../../lib/build.ts";
import type { Program } from "../../lib/compile/program.ts";
import type { CompileOptions } from "../../lib/project/read_project.ts";
import type { ReportFlags } from "./diagnostics.ts";
import { listFolder, nameOf, readBytes, romArgument, statOf } from "./files.ts";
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
    const { rom, encoding } = this.#flags;
    return {
      ...this.#flags,
      // Read afresh, for --watch and the editor.
      rom: typeof rom === "object" ? romArgument(rom.file, encoding) : rom,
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

  compile(content = readBytes(this.#path)): Program {
    const { options } = this;
    using progress = new Progress(`Checking ${nameOf(this.#path)}`);
    return compile(content, { ...options, onProgress: (share) => progress.show(share) });
  }
}
