import { compile } from "../lib/compile/compile.ts";
import type { Program } from "../lib/compile/program.ts";
import { decodeFile } from "../lib/decode_file.ts";
import type { DisplayOptions } from "../lib/hardware/display.ts";
import type { ReportFlags } from "./diagnostics.ts";
import { nameOf, readBytes } from "./files.ts";

export interface ProjectFlags extends DisplayOptions, ReportFlags {}

export function compileFile(path: string, flags: ProjectFlags): Program {
  const file = nameOf(path);
  return compile(decodeFile(file, readBytes(path)), { ...flags, file });
}
