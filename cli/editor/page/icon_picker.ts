import type { NamedGlyph } from "../../../lib/glyph/icons.ts";
import { byId, element, fill, thumbnail } from "./dom.ts";

/** Lists the icons whose names have all the words of the search. */
export function showIcons(icons: readonly NamedGlyph[], use: (icon: NamedGlyph) => void): void {
  const search = byId<HTMLInputElement>("icon-search");
  const button = (icon: NamedGlyph): HTMLElement => {
    const label = element("span", {}, icon.name.replaceAll("_", " "));
    return element(
      "button",
      { ariaLabel: icon.name, onclick: () => use(icon) },
      thumbnail(icon.rows),
      label,
    );
  };
  search.oninput = () => {
    const words = search.value.toLowerCase().split(/[\s_]+/);
    const found = icons.filter(({ name }) => words.every((word) => name.includes(word)));
    const none = element("p", { className: "hint" }, "None has that name.");
    fill(byId("icons"), found, () => found.length > 0 ? found.map(button) : [none]);
  };
  search.dispatchEvent(new Event("input"));
}
