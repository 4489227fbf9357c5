import { SCHEMA_FILE } from "../../lib/project/starters.ts";
import { TEMPLATES } from "../../templates/embedded.ts";
import { print } from "../io/terminal.ts";

export function schema(): void {
  print(TEMPLATES[SCHEMA_FILE]!);
}
