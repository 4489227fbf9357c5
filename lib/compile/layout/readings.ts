import type { Report } from "../../base/diagnostic.ts";
import { enforceLimit } from "../../base/enforce_limits.ts";
import { LIMITS } from "../../base/limits.ts";
import { cached, sum } from "../../base/lists.ts";
import type { Named } from "../../base/source.ts";
import { suggest } from "../../base/suggest.ts";
import { quote } from "../../base/wording.ts";
import { BLINK_PHASE } from "../../fields/common/blink.ts";
import type { TextResources } from "../../fields/common/field_kind.ts";
import { type SourceSettings, withSteps } from "../../fields/common/value.ts";
import { type Field, kindOf } from "../../fields/kinds.ts";
import type { Project } from "../../project/project.ts";
import type { Reading, ReadingStep } from "../../runtime/reading.ts";
import type { Variable } from "../../runtime/variables.ts";
import { withEditRange } from "./edit_range.ts";
import { blinksInEdits, editedNames, hasMenus, menuVariables } from "./menu_variables.ts";

/** The variables of a project's fields, and the number that each field stands for. */
export class Readings {
  readonly variables: readonly Variable[];
  readonly #fields: ReadonlyMap<string, Field>;
  readonly #report: Report;
  readonly #numbers: ReadonlyMap<string, number>;
  readonly #known = new Map<string, Reading>();
  /** The fields whose readings are being worked out, the outermost first. */
  readonly #open: string[] = [];

  constructor(
    fields: ReadonlyMap<string, Field>,
    project: Project,
    resources: TextResources,
    report: Report,
  ) {
    const all = [...fields.values()];
    this.#fields = fields;
    this.#report = report;
    const variables = all.flatMap((field) => kindOf(field).variable(field, resources) ?? []);
    if (all.some(({ blink }) => blink) || blinksInEdits(project)) variables.push(BLINK_PHASE);
    variables.push(...menuVariables(project));
    this.#numbers = new Map(variables.map(({ name }, number) => [name, number]));
    this.variables = variables;

    const withEmptyText = all.filter((field) => "empty" in field);
    const nullable = new Set(withEmptyText.map((field) => this.readingOf(field).variable));
    const edited = hasMenus(project) ? new Set(editedNames(project)) : undefined;
    this.variables = variables.map((variable, number) => {
      if (variable.kind !== "number") return variable;
      const own = nullable.has(number) ? { ...variable, nullable: true } : variable;
      return withEditRange(own, fields.get(own.name)!, edited);
    });
  }

  variableOf({ name }: Named): number {
    return this.#numbers.get(name)!;
  }

  /** It reports a name that is no field's. */
  fieldNamed({ name, place }: Named): Field | undefined {
    const field = this.#fields.get(name);
    if (field) return field;
    const hint = suggest(name, this.#fields.keys());
    return this.#report.error("unknown-name", place, `There is no field ${quote(name)}`, hint);
  }

  /** It reports a name that stands for no number, at the place where it is used. */
  readingOf(used: Named): Reading {
    const { name, place } = used;
    const field = this.fieldNamed(used);
    if (!field) return NO_READING;
    if (this.#open.includes(name)) {
      const circle = [...this.#open.slice(this.#open.indexOf(name)), name].join(" → ");
      const fact = `Field ${quote(name)} takes its value from itself, in a circle: ${circle}`;
      this.#report.error(
        "circular-field",
        place,
        fact,
        'One of them needs a value of its own: remove its "of".',
      );
      return NO_READING;
    }
    if (!("of" in field) || !field.of) return this.#ownReading(used);
    return cached(this.#known, name, () => this.#derivedReading(field, field.of!));
  }

  #ownReading({ name, place }: Named): Reading {
    const variable = this.#numbers.get(name);
    const kind = variable === undefined ? undefined : this.variables[variable]!.kind;
    if (kind === "number" || kind === "option") return { variable: variable!, steps: [] };
    const hint = "Name a field that is set to one number, or a choice.";
    this.#report.error("bad-value", place, `Field ${quote(name)} has no number to give`, hint);
    return NO_READING;
  }

  #derivedReading(field: Named & SourceSettings, of: Named): Reading {
    const { name, place, minus, divide = 1, modulo } = field;
    const what = "fields that this one takes its value from";
    enforceLimit(this.#open.push(name), LIMITS.nestedFields, what, place, this.#report);
    const steps: ReadingStep[] = [];
    if (minus) steps.push({ kind: "minus", other: this.readingOf(minus) });
    if (divide > 1) steps.push({ kind: "divide", by: divide });
    if (modulo) steps.push({ kind: "modulo", by: modulo });
    const reading = withSteps(this.readingOf(of), ...steps);
    this.#open.pop();
    enforceLimit(
      countSteps(reading),
      LIMITS.nestedFields,
      "steps to this field's value",
      place,
      this.#report,
    );
    return reading;
  }
}

/** It stands in after an error, so that the rest can still be checked. */
const NO_READING: Reading = { variable: -1, steps: [] };

function countSteps({ steps }: Reading): number {
  return sum(steps.map((step) => step.kind === "minus" ? 1 + countSteps(step.other) : 1));
}
