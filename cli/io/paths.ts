// node:path would add a quarter of Deno's start-up to every build.

/** `folder` ends in its separator, or is empty. `extension` has its dot, and is in lower case. */
export function splitPath(path: string): { folder: string; stem: string; extension: string } {
  const name = path.split(Deno.build.os === "windows" ? /[\\/]/ : "/").at(-1)!;
  const dot = name.lastIndexOf(".");
  return {
    folder: path.slice(0, path.length - name.length),
    stem: dot > 0 ? name.slice(0, dot) : name,
    extension: dot > 0 ? name.slice(dot).toLowerCase() : "",
  };
}
