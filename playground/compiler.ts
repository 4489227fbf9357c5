import { byId } from "../cli/editor/page/dom.ts";
import type { Answer, Calls } from "./worker.ts";

/** The worker's code stands in the page, packed. */
async function startWorker(): Promise<Worker> {
  const packed = Uint8Array.from(atob(byId("worker").textContent!), (char) => char.charCodeAt(0));
  const unpacked = new Blob([packed]).stream().pipeThrough(new DecompressionStream("gzip"));
  const code = new Blob([await new Response(unpacked).blob()], { type: "text/javascript" });
  return new Worker(URL.createObjectURL(code));
}

const worker = startWorker();
let queue: Promise<unknown> = Promise.resolve();

/** Calls go one at a time. */
export function ask<Name extends keyof Calls>(
  name: Name,
  argument: Parameters<Calls[Name]>[0],
): Promise<Answer<ReturnType<Calls[Name]>>> {
  const answer = queue.then(async () => {
    const running = await worker;
    return new Promise<Answer<ReturnType<Calls[Name]>>>((resolve) => {
      running.onmessage = ({ data }) => resolve(data);
      running.onerror = () => resolve({ failure: "This browser cannot run the compiler." });
      running.postMessage([name, argument]);
    });
  });
  queue = answer;
  return answer;
}
