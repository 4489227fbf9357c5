import { FINDING_KINDS, type FindingKind } from "./finding_kinds.ts";
import { formatTime } from "./timing.ts";

/** Something that the host did outside the datasheet, or that cannot be what it meant. */
export interface Finding {
  /** A stable name, such as `busy` or `rsSetup`. docs/emulator.md lists them. */
  readonly rule: string;
  /** A `note` is what a full initialisation then wiped out. Only a `fault` fails `--strict`. */
  readonly severity: "fault" | "note";
  /** When it first happened, in nanoseconds. */
  readonly atNs: number;
  /** What happened, on the first line, and its likely cause on the second. */
  readonly message: string;
  /** For a timing rule: the time that was seen on that first occasion. */
  readonly measuredNs?: number;
  /** For a timing rule: the least time that the datasheet allows. */
  readonly requiredNs?: number;
  /** For `busy`: whether the transfer was lost. If not, it was accepted with too little margin. */
  readonly lost?: boolean;
  /** How often it happened. */
  readonly count: number;
}

/** One time that something was found. */
export interface Occasion {
  readonly kind: FindingKind;
  readonly atNs: number;
  /** Follows the fact in the message. Without it, the times do. */
  readonly detail?: string;
  readonly times?: { readonly measuredNs: number; readonly requiredNs: number };
}

/** Repeats are only counted, so memory stays flat. */
interface Group {
  first: Occasion;
  count: number;
}

type Groups = Map<FindingKind, Group>;

const NOTE_ADVICE = "A full initialisation followed and wiped this out, so it did no harm.";

function addTo(groups: Groups, first: Occasion, count: number): void {
  const group = groups.get(first.kind);
  if (!group) {
    groups.set(first.kind, { first, count });
    return;
  }
  group.count += count;
  if (first.atNs < group.first.atNs) group.first = first;
}

function mergeInto(target: Groups, source: Groups): void {
  for (const { first, count } of source.values()) addTo(target, first, count);
}

function detailOf({ detail, times }: Occasion): string | undefined {
  if (detail || !times) return detail;
  return `measured ${formatTime(times.measuredNs)}, required ${formatTime(times.requiredNs)}`;
}

function findingOf({ first, count }: Group, severity: Finding["severity"]): Finding {
  const { rule, fact, advice, lost } = FINDING_KINDS[first.kind];
  const { times } = first;
  const detail = detailOf(first);
  const heading = detail ? `${fact}: ${detail}` : fact;
  return {
    rule,
    severity,
    atNs: Math.round(first.atNs),
    message: `${heading}\n${severity === "note" ? NOTE_ADVICE : advice}`,
    ...(times ? { measuredNs: Math.round(times.measuredNs), requiredNs: times.requiredNs } : {}),
    ...(lost === undefined ? {} : { lost }),
    count,
  };
}

/** What was found about a display. */
export class Findings {
  /** By controller: faults that an initialisation of it would wipe out. */
  readonly #wipeable: Groups[];
  /** Faults that may have left their mark in CGRAM, which no initialisation touches. */
  readonly #lasting: Groups = new Map();
  readonly #notes: Groups = new Map();
  #empty = true;

  constructor(controllers: number) {
    this.#wipeable = Array.from({ length: controllers }, () => new Map());
  }

  add(controller: number, occasion: Occasion, lasting: boolean): void {
    this.#empty = false;
    addTo(lasting ? this.#lasting : this.#wipeable[controller]!, occasion, 1);
  }

  /** A controller has been fully initialised, so its faults become notes. */
  wipe(controller: number): void {
    const wiped = this.#wipeable[controller]!;
    mergeInto(this.#notes, wiped);
    wiped.clear();
  }

  /** Faults and notes alike, in the order of time. */
  list(): Finding[] {
    if (this.#empty) return [];
    const faults: Groups = new Map();
    for (const groups of [...this.#wipeable, this.#lasting]) mergeInto(faults, groups);
    const findings = [
      ...[...this.#notes.values()].map((group) => findingOf(group, "note")),
      ...[...faults.values()].map((group) => findingOf(group, "fault")),
    ];
    return findings.sort((a, b) => a.atNs - b.atNs);
  }
}
