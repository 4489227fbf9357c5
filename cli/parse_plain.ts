// Loading commander takes as long as starting Deno, and a build runs at every compile. So a plain,
// correct call is read here. Help, mistakes and rarer spellings are left to commander.
import type { Call, CommandSpec, OptionSpec } from "./command_spec.ts";

function keyOf({ flags }: OptionSpec): string {
  return flags.match(/--([\w-]+)/)![1]!.replace(/-(\w)/g, (_, letter) => letter.toUpperCase());
}

function isValue(word: string | undefined): word is string {
  return word !== undefined && !/^-./s.test(word);
}

/** Undefined for any call that it is not sure of. */
export function parsePlain(
  commands: readonly CommandSpec[],
  [name, ...words]: readonly string[],
): Call | undefined {
  const command = commands.find((command) => command.name === name);
  if (!command || command.options.some(({ flags }) => flags.startsWith("--no-"))) return;
  const flags: Record<string, unknown> = {};
  const plain: string[] = [];
  for (let word; (word = words.shift()) !== undefined;) {
    if (isValue(word)) {
      plain.push(word);
      continue;
    }
    const option = command.options.find(({ flags }) => flags.split(/,? /).includes(word!));
    if (!option) return;
    const key = keyOf(option);
    if (!option.flags.includes("<")) flags[key] = true;
    else if (!isValue(words[0]) || option.choices?.includes(words[0]) === false) return;
    else if (/\w\.\.\.>/.test(option.flags)) {
      while (isValue(words[0])) flags[key] = [...flags[key] as string[] ?? [], words.shift()];
    } else {
      try {
        flags[key] = (option.parse ?? String)(words.shift()!, flags[key] as never);
      } catch {
        return;
      }
    }
  }
  const enough = plain.length >= command.arguments.filter(([form]) => form.startsWith("<")).length;
  const values = command.arguments.map(([form]) =>
    form.includes("...") ? plain.splice(0) : plain.shift()
  );
  const complete = command.options.every((option) => !option.required || keyOf(option) in flags);
  return enough && complete && plain.length === 0 ? { command, values, flags } : undefined;
}
