import { byId } from "./dom.ts";
import { showNotice } from "./results.ts";

const CONFLICT = 409;

let queue = Promise.resolve();

/** Calls go one at a time, so that no answer is older than a save. */
export function inTurn(work: () => Promise<void>): void {
  queue = queue.then(work);
}

export function tell(text: string, offersReload = false): void {
  showNotice(text);
  byId("reload").hidden = !offersReload;
}

/** Undefined if it failed, and the page then says why. */
export async function call<T>(name: string, body: unknown): Promise<T | undefined> {
  try {
    const response = await fetch(name, { method: "POST", body: JSON.stringify(body) });
    if (response.ok) return await response.json();
    tell(await response.text(), response.status === CONFLICT);
  } catch {
    tell("lcdsmith has stopped. Your edits are still on this page, but cannot be saved from it.");
  }
}
