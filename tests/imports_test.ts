import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { posix } from "node:path";

const ROOT = new URL("../", import.meta.url);

/** The folders in the first block of docs/architecture.md, from the top down. */
function documentedLayers() {
  const page = Deno.readTextFileSync(new URL("docs/architecture.md", ROOT));
  const tree = page.match(/```text\n([^`]*)```/)[1];
  const open = [];
  return tree.trimEnd().split("\n").map((line) => {
    const [, indent, name] = line.match(/^( *)(\S+)/);
    open.length = indent.length / 2;
    open.push(name);
    return open.join("");
  });
}

function sourceFiles() {
  const inFolders = ["playground", "cli", "lib"].flatMap((folder) =>
    readdirSync(new URL(folder, ROOT), { recursive: true })
      .map((path) => `${folder}/${path.replaceAll("\\", "/")}`)
  );
  return ["mod.ts", "fonts/embedded.ts", "templates/embedded.ts", ...inFolders]
    .filter((path) => path.endsWith(".ts"));
}

/** Imports of types, imports made at run time and re-exports all count. */
function importsOf(file) {
  if (file.endsWith("embedded.ts")) return [];
  const text = Deno.readTextFileSync(new URL(file, ROOT));
  return [...text.matchAll(/(?:\bfrom |\bimport\(?\s*)"(\.[^"]*\.ts)"/g)]
    .map(([, path]) => posix.join(posix.dirname(file), path));
}

function upwardImports(graph, layers) {
  const depthOf = (file) => {
    const layer = layers.includes(file) ? file : `${posix.dirname(file)}/`;
    assert.ok(layers.includes(layer), `docs/architecture.md has no place for ${file}`);
    return layers.indexOf(layer);
  };
  return [...graph].flatMap(([file, imports]) =>
    imports.filter((other) => depthOf(other) < depthOf(file)).map((other) => `${file} -> ${other}`)
  );
}

function circlesIn(graph) {
  const circles = [];
  const done = new Set();
  const visit = (file, path) => {
    if (path.includes(file)) circles.push([...path.slice(path.indexOf(file)), file].join(" -> "));
    if (path.includes(file) || done.has(file)) return;
    for (const other of graph.get(file) ?? []) visit(other, [...path, file]);
    done.add(file);
  };
  for (const file of graph.keys()) visit(file, []);
  return circles;
}

const GRAPH = new Map(sourceFiles().map((file) => [file, importsOf(file)]));

Deno.test("a folder imports only folders below it in docs/architecture.md", () => {
  assert.deepEqual(upwardImports(GRAPH, documentedLayers()), []);
});

Deno.test("no files import each other in a circle", () => {
  assert.deepEqual(circlesIn(GRAPH), []);
});

Deno.test("an upward import and a circle would be found", () => {
  const graph = new Map([["top/a.ts", ["low/b.ts"]], ["low/b.ts", ["top/a.ts"]]]);
  assert.deepEqual(upwardImports(graph, ["top/", "low/"]), ["low/b.ts -> top/a.ts"]);
  assert.deepEqual(circlesIn(graph), ["top/a.ts -> low/b.ts -> top/a.ts"]);
});

Deno.test("every folder in docs/architecture.md exists", () => {
  for (const layer of documentedLayers()) assert.ok(Deno.statSync(new URL(layer, ROOT)));
});
