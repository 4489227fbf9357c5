// The projects and frames of docs/examples.md, for the playground and for tests.

interface Frame {
  /** Those that change for it. */
  readonly values: Readonly<Record<string, string>>;
  readonly rows: readonly string[];
}

function frameOf(text: string): Frame {
  const [settings = "", ...rows] = text.trim().split("\n");
  const pairs = [...settings.matchAll(/(\w+)=(?:"([^"]*)"|(\S*))/g)];
  const values = pairs.map(([, name, quoted, plain]) => [name, quoted ?? plain]);
  return { values: Object.fromEntries(values), rows: rows.map((row) => row.slice(1, -1)) };
}

const PAGE = Deno.readTextFileSync(new URL("../docs/examples.md", import.meta.url));
const SECTION = /^## (.*)\n[^]*?^```yaml\n([^]*?)^```\n+```text\n([^]*?)^```/gm;

export const EXAMPLES: readonly { title: string; project: string; frames: Frame[] }[] = [
  ...PAGE.matchAll(SECTION),
].map(([, title, project, frames]) => ({
  title: title!,
  project: project!,
  frames: frames!.split("\n\n").map(frameOf),
}));
