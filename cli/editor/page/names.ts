// The lists of screens, glyphs, messages and fields, and how those get their names.
import type { NameKind } from "../rename.ts";
import { byId, element, fill, thumbnail } from "./dom.ts";

/** Says what has a name already, such as `a field`; undefined if it is free. */
export type Owner = (name: string) => string | undefined;

/** Calls `use` when a form is sent with a name that is free. */
export function onName(form: HTMLFormElement, ownerOf: Owner, use: (name: string) => void): void {
  const input = form.querySelector("input")!;
  const nameOf = (): string => input.value.normalize("NFC");
  input.oninput = () => input.setCustomValidity("");
  form.onsubmit = (event) => {
    event.preventDefault();
    const owner = ownerOf(nameOf());
    input.setCustomValidity(owner ? `That is the name of ${owner}. Choose another.` : "");
    if (!form.reportValidity()) return;
    const name = nameOf();
    input.value = "";
    use(name);
  };
}

export function askNewName(
  kind: NameKind,
  name: string,
  ownerOf: Owner,
  use: (to: string) => void,
): void {
  const dialog = byId<HTMLDialogElement>("rename");
  const input = dialog.querySelector("input")!;
  byId("rename-title").textContent = `New name for the ${kind} ${name}`;
  byId("rename-cancel").onclick = () => dialog.close();
  input.pattern =
    byId(kind === "glyph" ? "new-glyph" : "new-screen").querySelector("input")!.pattern;
  input.value = name;
  input.setCustomValidity("");
  onName(dialog.querySelector("form")!, (to) => to === name ? undefined : ownerOf(to), (to) => {
    dialog.close();
    if (to !== name) use(to);
  });
  dialog.showModal();
  input.select();
}

export function showList(
  kind: NameKind,
  entries: readonly (readonly [name: string, icon?: readonly number[]])[],
  chosen: string | undefined,
  choose: (name: string) => void,
): void {
  const button = ([name, icon]: typeof entries[number]): HTMLElement => {
    const properties = { ariaCurrent: String(name === chosen), onclick: () => choose(name) };
    return element("button", properties, ...icon ? [thumbnail(icon)] : [], name);
  };
  fill(byId(`${kind}-list`), [entries, chosen], () => entries.map(button));
  for (const verb of ["rename", "delete"]) byId(`${verb}-${kind}`).hidden = chosen === undefined;
}
