// The visitor's own projects, in the browser's storage. Nothing here writes over another's text:
// the first edit of an example or a link starts a new project.

const PROJECT = "lcdsmith.project.";
const LAST = "lcdsmith.last";

export interface OwnProject {
  readonly id: string;
  readonly title: string;
  readonly text: string;
}

/** Each access may throw: storage can be full, or forbidden. */
export class Shelf {
  /** The project that edits go to, as this tab last saw it. */
  current?: OwnProject | undefined;

  all(): OwnProject[] {
    return Object.keys(localStorage).filter((key) => key.startsWith(PROJECT)).sort()
      .flatMap((key) => this.#read(key.slice(PROJECT.length)) ?? []);
  }

  /** The one that this tab had before a reload, or else that any tab had last. */
  last(): OwnProject | undefined {
    return this.#read(sessionStorage.getItem(LAST) ?? localStorage.getItem(LAST) ?? "");
  }

  open(project: OwnProject | undefined): void {
    this.current = project;
    if (!project) return;
    for (const storage of [sessionStorage, localStorage]) storage.setItem(LAST, project.id);
  }

  /** `origin` names what a new project started from. If another tab has changed this one, it parts. */
  save(text: string, origin: string): void {
    const { current } = this;
    const isUntouched = current && this.#read(current.id)?.text === current.text;
    const started = new Date().toLocaleString([], { dateStyle: "medium", timeStyle: "short" });
    const { id, title } = isUntouched
      ? current
      : { id: `${Date.now()}${Math.random()}`, title: `From ${origin}, ${started}` };
    localStorage.setItem(PROJECT + id, JSON.stringify({ title, text }));
    this.open({ id, title, text });
  }

  remove({ id }: OwnProject): void {
    localStorage.removeItem(PROJECT + id);
    this.current = undefined;
  }

  #read(id: string): OwnProject | undefined {
    const stored = localStorage.getItem(PROJECT + id);
    return stored === null ? undefined : { ...JSON.parse(stored), id };
  }
}
