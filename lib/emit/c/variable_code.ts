import type { TemplateValues } from "./template.ts";

/** The C of one variable. */
export interface VariableCode {
  readonly name: string;
  readonly member: Member;
  /** The functions that the firmware may call, each with a note. */
  readonly functions: readonly (readonly [declaration: string, note: string])[];
  /** Files of templates/c/ that are written once, for all variables that need them. */
  readonly shared?: readonly string[];
  readonly templates: readonly string[];
  readonly values: TemplateValues;
  /** Its templates define `ui_rt_tick_NAME`. */
  readonly ticks?: boolean;
}

/** What the frame holds for a variable. A list makes it an array. */
export interface Member {
  readonly type: string;
  readonly bytes: number;
  readonly initial: number | readonly number[];
}
