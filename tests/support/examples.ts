// The projects and frames of docs/examples.md.
import { ROOT } from "./tools.ts";

function frameOf(text) {
  const [settings, ...rows] = text.trim().split("\n");
  const pairs = [...settings.matchAll(/(\w+)=(?:"([^"]*)"|(\S*))/g)];
  const values = pairs.map(([, name, quoted, plain]) => [name, quoted ?? plain]);
  return { values: Object.fromEntries(values), rows: rows.map((row) => row.slice(1, -1)) };
}

const PAGE = Deno.readTextFileSync(`${ROOT}docs/examples.md`);
const SECTION = /^## (.*)\n[^]*?^```yaml\n([^]*?)^```\n+```text\n([^]*?)^```/gm;

/** Each frame has the values that change for it. */
export const EXAMPLES = [...PAGE.matchAll(SECTION)].map(([, title, project, frames]) => ({
  title,
  project,
  frames: frames.split("\n\n").map(frameOf),
}));
