export function median(values) {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

/** The median time of `runs` calls, in milliseconds. */
export async function medianMs(runs, run) {
  const times = [];
  for (let i = 0; i < runs; i++) {
    const start = performance.now();
    await run();
    times.push(performance.now() - start);
  }
  return median(times);
}

/** Runs the command as a whole process under GNU time. Gives its seconds and its peak MB. */
export async function measureProcess(args, cwd) {
  const main = new URL("../../cli/main.ts", import.meta.url).href;
  const { stderr, code } = await new Deno.Command("/usr/bin/time", {
    args: ["-f", "%e %M", Deno.execPath(), "run", "-RW", main, ...args],
    cwd,
  }).output();
  const text = new TextDecoder().decode(stderr);
  const [seconds, kilobytes] = text.trim().split("\n").at(-1).split(" ").map(Number);
  return { seconds, megabytes: Math.round(kilobytes / 1024), code, text };
}

/** Prints a Markdown table, and makes the process fail if a row ends in `false`. */
export function printTable(head, rows) {
  if (rows.some((row) => row.at(-1) === false)) Deno.exitCode = 1;
  const shown = (cell) => cell === true ? "met" : cell === false ? "MISSED" : cell;
  const lines = [head, head.map(() => "---"), ...rows].map((row) => row.map(shown).join(" | "));
  Deno.stdout.writeSync(new TextEncoder().encode(lines.map((line) => `| ${line} |\n`).join("")));
}

/** Seeded numbers from 0 up to 1. */
export function random(seed) {
  return () => (seed = Math.imul(seed, 1664525) + 1013904223 >>> 0) / 2 ** 32;
}
