import { byId, element, fill, thumbnail } from "./dom.ts";
import type { Conflict, Draft } from "./draft.ts";

function pictureOf({ section }: Conflict, rows: Conflict["theirs"]): Node {
  if (!rows) return element("p", {}, "It is gone from the file, or has errors there.");
  return section === "glyphs" ? thumbnail(rows as number[]) : element("pre", {}, rows.join("\n"));
}

/** Shows both versions of each conflict, each above the button that chooses it. */
export function showConflicts(draft: Draft, onChoice: () => void): void {
  const version = (picture: Node, label: string, choose: () => void): HTMLElement => {
    const onclick = (): void => {
      choose();
      onChoice();
    };
    return element("div", {}, picture, element("button", { onclick }, label));
  };
  const item = (conflict: Conflict): HTMLElement => {
    const { section, name, mine, theirs } = conflict;
    const kind =
      { glyphs: "Glyph", screens: "Screen", items: "Item", messages: "Message" }[section];
    return element(
      "li",
      {},
      element("p", {}, `${kind} "${name}" was changed both here and on disk. Choose one to save.`),
      version(pictureOf(conflict, mine), "Keep mine", () => draft.keepMine(conflict)),
      version(pictureOf(conflict, theirs), "Take the file's", () => draft.takeTheirs(conflict)),
    );
  };
  const { conflicts } = draft;
  byId("conflicts").hidden = conflicts.length === 0;
  fill(byId("conflicts"), conflicts, () => conflicts.map(item));
}
