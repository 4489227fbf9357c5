// Which project is open: one of the visitor's own, an example, or the one in a link.
import { byId, element } from "../cli/editor/page/dom.ts";
import { showNotice } from "../cli/editor/page/results.ts";
import { projectIn } from "./link.ts";
import { type OwnProject, Shelf } from "./shelf.ts";

export interface Example {
  readonly group: string;
  readonly title: string;
  readonly text: string;
  /** Of its fields, to start with. */
  readonly values?: Readonly<Record<string, string>>;
}

const LINK = "a link";

/** Without storage the page still works, and says that it keeps nothing. */
function withStorage<T>(use: () => T): T | undefined {
  try {
    return use();
  } catch {
    showNotice(
      "This browser does not let the page keep your work. Download lcd.yaml before you leave.",
    );
  }
}

export class Projects {
  readonly #shelf = new Shelf();
  readonly #list = byId<HTMLSelectElement>("projects");
  readonly #examples: readonly Example[];
  readonly #load: (project: Pick<Example, "text" | "values">) => void;
  /** The title of the example that is open, or `LINK`. */
  #origin = "";

  constructor(
    examples: readonly Example[],
    load: (project: Pick<Example, "text" | "values">) => void,
  ) {
    this.#examples = examples;
    this.#load = load;
    this.#list.onchange = () => this.#choose(this.#list.value);
    byId("delete").onclick = () => this.#remove();
    addEventListener("hashchange", () => this.#openLink());
    if (!this.#openLink()) this.#open(withStorage(() => this.#shelf.last()) ?? examples[0]!);
  }

  save(text: string): void {
    const before = this.#shelf.current?.id;
    withStorage(() => this.#shelf.save(text, this.#origin));
    if (this.#shelf.current?.id === before) return this.#showStatus();
    // A reload must not bring the link's text back.
    this.#leaveLink();
    this.#show();
  }

  #openLink(): boolean {
    try {
      const text = projectIn(location.hash);
      if (text !== undefined) this.#open({ group: "", title: LINK, text });
      return text !== undefined;
    } catch (error) {
      showNotice((error as Error).message);
      return false;
    }
  }

  #leaveLink(): void {
    if (location.hash) history.replaceState(null, "", location.href.split("#")[0]);
  }

  #choose(value: string): void {
    const own = withStorage(() => this.#shelf.all())?.find(({ id }) => id === value);
    this.#leaveLink();
    this.#open(own ?? this.#examples.find(({ title }) => title === value) ?? this.#examples[0]!);
  }

  #open(project: OwnProject | Example): void {
    this.#origin = "id" in project ? "another tab" : project.title;
    withStorage(() => this.#shelf.open("id" in project ? project : undefined));
    this.#load(project);
    this.#show();
  }

  #remove(): void {
    const { current } = this.#shelf;
    if (!current || !confirm(`Delete "${current.title}" from this browser?`)) return;
    this.#shelf.remove(current);
    this.#choose("");
  }

  #show(): void {
    const { current } = this.#shelf;
    const group = (label: string, options: HTMLOptionElement[]): HTMLElement[] =>
      options.length > 0 ? [element("optgroup", { label }, ...options)] : [];
    const own = withStorage(() => this.#shelf.all()) ?? [];
    const examples = [...Map.groupBy(this.#examples, ({ group }) => group)];
    this.#list.replaceChildren(
      ...!current && this.#origin === LINK ? [new Option("From a link", LINK)] : [],
      ...group("Yours, in this browser", own.map(({ id, title }) => new Option(title, id))),
      ...examples.flatMap(([label, items]) =>
        group(label, items.map(({ title }) => new Option(title)))
      ),
    );
    this.#list.value = current?.id ?? this.#origin;
    byId("delete").hidden = !current;
    this.#showStatus();
  }

  #showStatus(): void {
    byId("status").textContent = this.#shelf.current
      ? "Kept in this browser"
      : "An edit starts a copy of your own";
  }
}
