function escaped(path: string): string {
  return path.replaceAll("\\", "/").replace(/[ #]/g, "\\$&").replaceAll("$", () => "$$");
}

/** A rule for Make or Ninja. The empty rules keep Make going when an input has been removed. */
export function depfile(outputs: readonly string[], inputs: readonly string[]): string {
  const rule = `${outputs.map(escaped).join(" ")}: ${inputs.map(escaped).join(" ")}\n`;
  return rule + inputs.slice(1).map((input) => `${escaped(input)}:\n`).join("");
}
