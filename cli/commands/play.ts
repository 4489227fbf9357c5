import { InputError, OptionError } from "../../lib/base/diagnostic.ts";
import { compile } from "../../lib/build.ts";
import { TICK_MS } from "../editor/page/action_log.ts";
import { readBytes } from "../io/files.ts";
import { ProjectFile, type ProjectFlags } from "../io/project_file.ts";
import { hasChanged, stampsOf } from "../io/watch.ts";
import { FullScreen } from "../play/full_screen.ts";
import { layOutPlay, type PlayStyle } from "../play/layout.ts";
import { Session } from "../play/session.ts";

interface PlayFlags extends ProjectFlags {
  readonly screen?: string;
  readonly set?: Record<string, string>;
  readonly style?: PlayStyle;
}

export async function play(file = "lcd.yaml", flags: PlayFlags): Promise<void> {
  if (file === "-" || !Deno.stdin.isTerminal() || !Deno.stdout.isTerminal()) {
    throw new OptionError(
      'play needs a terminal, and a file. In a script, use preview --keys "select down".',
    );
  }
  const project = new ProjectFile(file, flags);
  const before = stampsOf(project);
  const session = new Session(project.compile());
  let seen = new Map([...stampsOf(project), ...before]);
  if (flags.screen) session.take({ kind: "show", screen: flags.screen });
  for (const [field, value] of Object.entries(flags.set ?? {})) {
    session.take({ kind: "set", field, value });
  }

  using terminal = new FullScreen();
  const draw = (): void => terminal.draw(layOutPlay(session, file, terminal.size, flags.style));
  const timer = setInterval(() => {
    if (hasChanged(project, seen)) {
      // Taken first, so that a change during the work is not missed.
      const before = stampsOf(project);
      reload(session, file, project);
      seen = new Map([...stampsOf(project), ...before]);
    }
    session.take({ kind: "tick", count: 1 });
    draw();
  }, TICK_MS);
  draw();
  for await (const key of terminal.keys()) {
    if (!session.press(key)) break;
    draw();
  }
  clearInterval(timer);
}

/** A version with errors leaves the last good one running. */
function reload(session: Session, file: string, project: ProjectFile): void {
  try {
    session.load(compile(readBytes(file), project.options));
  } catch (error) {
    if (error instanceof InputError) session.diagnostics = error.diagnostics;
    else if (error instanceof OptionError) session.notice = error.message;
    else throw error;
  }
}
