import { emitTypeScript } from "../../mod.ts";

export function importGenerated(program) {
  return import(`data:application/typescript,${encodeURIComponent(emitTypeScript(program))}`);
}
