#!/usr/bin/env -S deno run --allow-read --allow-write
/**
 * The `lcdsmith` command. Run it with `--help` for what it does.
 *
 * @module
 */
import { run } from "./run.ts";

if (import.meta.main) Deno.exit(await run(Deno.args));
