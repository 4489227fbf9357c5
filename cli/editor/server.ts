import { timingSafeEqual } from "node:crypto";
import { ValiError } from "valibot";
import { InputError, OptionError } from "../../lib/base/diagnostic.ts";
import { LIMITS } from "../../lib/base/limits.ts";
import { ChangedOnDisk } from "./api.ts";
import { PAGE_FILES } from "./embedded.ts";

const LOOPBACK = "127.0.0.1";

const TYPES: Readonly<Record<string, string>> = {
  html: "text/html",
  css: "text/css",
  // Their types were stripped when they were embedded.
  ts: "text/javascript",
  json: "application/json",
};

function reply(status: number, body: string, type = "text/plain"): Response {
  return new Response(body, {
    status,
    headers: {
      "Content-Type": `${type}; charset=utf-8`,
      "Content-Security-Policy": "default-src 'none'; script-src 'self'; style-src 'self'; " +
        "connect-src 'self'; img-src data:; base-uri 'none'; form-action 'none'; frame-ancestors 'none'",
      "Cache-Control": "no-store",
      "Referrer-Policy": "same-origin",
      "X-Content-Type-Options": "nosniff",
    },
  });
}

function isSame(given: string, token: string): boolean {
  const a = new TextEncoder().encode(given);
  const b = new TextEncoder().encode(token);
  return a.length === b.length && timingSafeEqual(a, b);
}

async function answer(request: Request, call: (body: unknown) => unknown): Promise<Response> {
  if (!(Number(request.headers.get("Content-Length") ?? NaN) <= LIMITS.fileBytes)) {
    return reply(413, "The request is too large.");
  }
  try {
    return reply(200, JSON.stringify(call(await request.json())), TYPES.json);
  } catch (error) {
    if (error instanceof ChangedOnDisk) return reply(409, error.message);
    if (error instanceof InputError || error instanceof OptionError) {
      return reply(422, error.message);
    }
    if (error instanceof ValiError || error instanceof SyntaxError) {
      return reply(400, "The request is malformed.");
    }
    throw error;
  }
}

/** Serves the page and its calls below a secret path, and returns the page's address. */
export function serveEditor(
  port: number,
  api: ReadonlyMap<string, (body: unknown) => unknown>,
): { url: string; finished: Promise<void> } {
  const token = crypto.randomUUID();
  const server: Deno.HttpServer<Deno.NetAddr> = Deno.serve({
    hostname: LOOPBACK,
    port,
    onListen() {},
  }, (request) => {
    const host = request.headers.get("Host");
    const origin = request.headers.get("Origin");
    // Another name for this address could be an attacker's, and then so could the page.
    const isOurHost = [LOOPBACK, "localhost"].some((name) =>
      host === `${name}:${server.addr.port}`
    );
    const isOurPage = origin === `http://${host}` || origin === null && request.method === "GET";
    if (!isOurHost || !isOurPage) return reply(403, "Only the editor's own page may ask.");
    const [, given = "", name] = new URL(request.url).pathname.split("/");
    if (!isSame(given, token) || name === undefined) {
      return reply(403, "Open the address that lcdsmith printed.");
    }

    const call = request.method === "POST" ? api.get(name) : undefined;
    if (call) return answer(request, call);
    const file = name || "index.html";
    const isPageFile = request.method === "GET" && Object.hasOwn(PAGE_FILES, file);
    if (!isPageFile) return reply(404, "There is no such page.");
    return reply(200, PAGE_FILES[file]!, TYPES[file.split(".").at(-1)!]);
  });
  return { url: `http://${LOOPBACK}:${server.addr.port}/${token}/`, finished: server.finished };
}
