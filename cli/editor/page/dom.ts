/// <reference lib="dom" />
/// <reference lib="dom.iterable" />
// The page is built only from elements and text nodes, so the user's text is never markup.

export function byId<T extends HTMLElement = HTMLElement>(id: string): T {
  return document.getElementById(id) as T;
}

export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]>,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

const shownKeys = new WeakMap<Element, string>();

/** Builds the children again only when `key` changes, so that focus and typing are not lost. */
export function fill(parent: Element, key: unknown, children: () => Node[]): void {
  if (shownKeys.get(parent) === JSON.stringify(key)) return;
  shownKeys.set(parent, JSON.stringify(key));
  const focused = [...parent.children].indexOf(document.activeElement!);
  parent.replaceChildren(...children());
  (parent.children[focused] as HTMLElement | undefined)?.focus();
}

export function fillOptions(
  select: HTMLSelectElement,
  names: readonly string[],
  unset?: string,
): void {
  fill(select, names, () => [
    ...unset ? [new Option(unset, "")] : [],
    ...names.map((name) => new Option(name)),
  ]);
}

export function thumbnail(rows: readonly number[]): SVGElement {
  const [svg, path] = ["svg", "path"].map((tag) =>
    document.createElementNS("http://www.w3.org/2000/svg", tag)
  );
  const dots = rows.flatMap((row, y) =>
    [0, 1, 2, 3, 4].map((x) => row << x & 16 ? `M${x} ${y}h1v1h-1z` : "")
  );
  path!.setAttribute("d", dots.join(""));
  svg!.setAttribute("viewBox", "0 0 5 8");
  svg!.classList.add("thumb");
  svg!.append(path!);
  return svg!;
}
