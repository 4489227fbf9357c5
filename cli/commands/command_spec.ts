export interface OptionSpec {
  /** As help shows them: `-o, --output <file...>`. */
  readonly flags: string;
  readonly help: string;
  readonly choices?: readonly string[];
  readonly required?: boolean;
  /** Throws an error that says what it expected. */
  parse?(text: string, earlier: never): unknown;
}

export interface CommandSpec {
  readonly name: string;
  readonly help: string;
  /** `[file]`, `<text>` or `<file...>`, and the help on it. */
  readonly arguments: readonly (readonly [string, string])[];
  readonly options: readonly OptionSpec[];
  readonly examples: readonly string[];
  /** Each command loads its code only when it runs. It takes its arguments, and then its flags. */
  load(): Promise<(...args: never[]) => unknown>;
}

/** A command line, parsed. */
export interface Call {
  readonly command: CommandSpec;
  readonly values: readonly unknown[];
  readonly flags: Record<string, unknown>;
}
