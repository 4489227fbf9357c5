// Whole processes beside an empty `deno run`, for the table of docs/benchmarks.md.
import { join } from "node:path";
import { starter } from "../../mod.ts";
import { inFolder, ROOT } from "../support/tools.ts";
import { measureProcess, median, printTable, random } from "./support.ts";

const ROUNDS = 15;
const ALPHABETS = {
  en: "",
  de: "äöüß",
  pl: "ąęłż",
  cs: "čřšě",
  fr: "éèàç",
  es: "ñáíó",
  tr: "ğışç",
  ro: "ășțî",
  hu: "őűéá",
  ja: "カスートン",
};

/** Each screen has three messages of its own, two numbers and a bar. */
function projectOf(screens) {
  const next = random(1);
  const word = (letters) =>
    Array.from({ length: 12 }, () => letters[Math.floor(next() * letters.length)]).join("");
  const texts = () =>
    Object.entries(ALPHABETS).map(([code, own]) => `${code}: "${word(`aeinrst ${own}`)}"`).join(
      ", ",
    );
  const each = (count, line) => Array.from({ length: count }, (_, n) => `  ${line(n)}\n`).join("");
  return `languages: [${Object.keys(ALPHABETS)}]
fields:
  a: { type: number, width: 5, decimals: 1 }
  b: { type: number, width: 3 }
  c: { type: bar, width: 20 }
messages:\n${each(3 * screens, (n) => `m${n}: { ${texts()} }`)}
screens:\n${
    each(screens, (n) =>
      `s${n}: ["{m${3 * n}}", "{bell}{m${3 * n + 1}}{fill}{a}°C", "{m${
        3 * n + 2
      }}{fill}{b}%", "{c}"]`)
  }`;
}

const reference = Deno.env.get("LCDSMITH_REFERENCE");
const prusa = ["cs", "de", "pl", "sk"].map((code) =>
  `${reference}/catalogues/prusa/Firmware_${code}.po`
);
const build = (name) => ["build", `${name}.yaml`, "-o", "ui.h"];
const JOBS = [
  ["`build` of `dryer`", build("dryer"), (empty) => 5 * empty],
  ["`build` of 50 screens in 10 languages", build("50"), (empty) => 15 * empty],
  ["`build` of 500 screens in 10 languages", build("500"), (empty) => 150 * empty],
  ...reference
    ? [[
      "`check` of four Prusa catalogues",
      ["check", ...prusa],
      (empty) => Math.max(320, 6 * empty),
    ]]
    : [],
];

const files = {
  "empty.ts": "",
  "dryer.yaml": starter("dryer")["lcd.yaml"],
  "50.yaml": projectOf(50),
  "500.yaml": projectOf(500),
};
await inFolder(files, async (cwd) => {
  // Timed by a shell: what it costs Deno to start a process would flatter the ratios.
  const time = (args) => {
    const script = 'TIMEFORMAT=%R; time "$@" >/dev/null 2>&1';
    const { success, stderr } = new Deno.Command("bash", {
      args: ["-c", script, "-", Deno.execPath(), "run", ...args],
      cwd,
    }).outputSync();
    if (!success) throw new Error(`${args} failed`);
    return 1000 * Number(new TextDecoder().decode(stderr));
  };
  const rows = [];
  for (const [name, args, targetOf] of JOBS) {
    // In turns, so that a busy moment of the machine counts against both.
    const pairs = Array.from({ length: ROUNDS }, () => {
      Deno.writeTextFileSync(join(cwd, "ui.h"), "");
      return [time(["empty.ts"]), time(["-RW", `${ROOT}cli/main.ts`, ...args])];
    });
    const [empty, ms] = [0, 1].map((i) => median(pairs.map((pair) => pair[i])));
    const { megabytes } = await measureProcess(args, cwd);
    rows.push([
      name,
      ms.toFixed(0),
      empty.toFixed(0),
      (ms / empty).toFixed(1),
      megabytes,
      targetOf(empty).toFixed(0),
      ms <= targetOf(empty),
    ]);
  }
  printTable(["Job", "ms", "Empty, ms", "Times", "Peak MB", "Target, ms", ""], rows);
});
