import type { Diagnostic } from "../../../lib/base/diagnostic.ts";
import { byId, element, fill } from "./dom.ts";

const MOST_LISTED = 100;

function problemItem({ severity, file, line, column, message }: Diagnostic): HTMLElement {
  const place = element("small", {}, `${severity} at ${file}:${line}:${column}`);
  return element("li", { className: severity }, place, message);
}

export function showProblems(diagnostics: readonly Diagnostic[]): void {
  byId("problem-count").textContent = String(diagnostics.length || "none");
  const errorsFirst = diagnostics.toSorted((a, b) => a.severity.localeCompare(b.severity));
  const listed = errorsFirst.slice(0, MOST_LISTED);
  fill(byId("problems"), listed, () => listed.map(problemItem));
}

/** An empty text takes the notice away. */
export function showNotice(text: string): void {
  byId("notice").hidden = text === "";
  byId("notice-text").textContent = text;
}
