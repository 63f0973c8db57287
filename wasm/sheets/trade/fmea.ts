// A failure mode and effects analysis (FMEA). Its ranks only put things in order, so a scale has to give their chances.
import { formatPercent } from "../../case/format.js";
import { readOption } from "../../case/quantity.js";
import { quoted } from "../sheet.js";
import type { Source } from "../source.js";
import { type Entry, headerOf, noteRowsLeftOut, placeIn, type Table } from "../table.js";
import { complement } from "./conversions.js";
import { labelled, loosely } from "./names.js";

/** Starting points, from rank 1 to rank 10. A plant's own scale is better. */
const SCALES = {
  occurrence: { of: "that the failure occurs", chances: [1e-7, 1e-6, 1e-5, 1e-4, 5e-4, 0.002, 0.01, 0.02, 0.05, 0.1] },
  detection: { of: "that it is caught", chances: [0.999, 0.99, 0.95, 0.9, 0.8, 0.7, 0.5, 0.3, 0.1, 0] },
};
export const USUAL_SCALE = "usual";

export const isFmea = ({ keys }: Table): boolean => keys.has("occurrence");

function scaleFor({ interview }: Source, table: Table, subject: keyof typeof SCALES): number[] {
  const { of, chances } = SCALES[subject];
  const given = interview.given("scale", subject) ?? interview.given("scale");
  const listed = (given?.split(given.includes(";") ? ";" : ",") ?? []).map((text) =>
    readOption(text, { kind: "probability" }),
  );
  const own = listed.flatMap((reading) =>
    "value" in reading && reading.value >= 0 && reading.value <= 1 ? reading.value : [],
  );
  const isOwn = own.length > 1 && own.length === listed.length;
  const scale = isOwn ? own : chances;
  interview.questions.push({
    topic: "scale",
    subject,
    text: `${headerOf(table, subject)} holds ranks, which are not chances. For each rank, what is the chance ${of}?`,
    options: [
      {
        value: USUAL_SCALE,
        label: `From ${formatPercent(chances[0] ?? 0)} at rank 1 to ${formatPercent(chances[9] ?? 0)} at rank 10`,
      },
      { value: chances.join(","), label: "The same, spelled out to be changed" },
    ],
    scale,
    answer: isOwn || given === USUAL_SCALE ? given : undefined,
  });
  interview.changes.push(`The ranks in ${headerOf(table, subject)} are turned into chances by the scale.`);
  return scale;
}

/** Replaces each rank by its chance. */
function applyScale(source: Source, table: Table, key: keyof typeof SCALES): void {
  const scale = scaleFor(source, table, key);
  for (const entry of table.entries.filter(({ values }) => typeof values[key] === "number")) {
    const rank = entry.values[key] as number;
    entry.values[key] = scale[rank - 1];
    if (entry.values[key] !== undefined) continue;
    const message = `${rank} is not a rank from 1 to ${scale.length}.`;
    source.interview.problems.push({ place: placeIn(source, table, entry, key), message });
  }
}

interface Cause {
  entry: Entry;
  occurrence?: number;
  /** The chance that each control catches it. */
  controls: Map<unknown, number>;
}

interface Failure {
  entry: Entry;
  causes: Map<unknown, Cause>;
  last?: Cause;
}

/** A failure with several causes is named once, and one name at two steps is two failures. */
function nameFailures(source: Source, table: Table): void {
  const steps = new Map<string, Set<string>>();
  let above: Entry["values"] = {};
  for (const entry of table.entries) {
    const { values } = entry;
    values.step ??= above.step;
    const step = loosely(String(values.step));
    if (step === loosely(String(above.step))) values.name ??= above.name;
    above = values;
    const name = loosely(String(values.name));
    if (values.name !== undefined) steps.set(name, (steps.get(name) ?? new Set<string>()).add(step));
    else if (values.occurrence !== undefined)
      source.interview.problems.push({
        place: placeIn(source, table, entry, "name"),
        message: "This row has a rank, but no failure mode.",
      });
  }
  for (const { values } of table.entries) {
    if (values.name !== undefined && (steps.get(loosely(String(values.name)))?.size ?? 0) > 1)
      values.name = labelled(values.name as string, values.step as string);
  }
}

/** A row that names no cause is for a further effect or control of the one above, unless its rank differs. */
function addCause(source: Source, table: Table, failure: Failure, entry: Entry, control: unknown): void {
  const { cause: text, occurrence, detection } = entry.values;
  const { causes, last } = failure;
  const key = typeof text === "string" ? loosely(text) : occurrence;
  const isSame = text === undefined && last && (occurrence ?? last.occurrence) === last.occurrence;
  const cause: Cause = isSame ? last : (causes.get(key) ?? { entry, controls: new Map() });
  if (!isSame) causes.set(key, cause);
  failure.last = cause;
  const agreed = (column: string, earlier: number | undefined, chance: number) => {
    const message = `Row ${cause.entry.row + 1} gives this cause another rank. Give it one, or name the causes apart.`;
    if ((earlier ?? chance) !== chance)
      source.interview.problems.push({ place: placeIn(source, table, entry, column), message });
    return earlier ?? chance;
  };
  if (typeof occurrence === "number") cause.occurrence = agreed("occurrence", cause.occurrence, occurrence);
  if (control === undefined || typeof detection !== "number") return;
  // Without named causes, two of one rank cannot be told apart, and the weaker detection is the safe one.
  const earlier = cause.controls.get(control);
  cause.controls.set(
    control,
    text === undefined ? Math.min(earlier ?? 1, detection) : agreed("detection", earlier, detection),
  );
}

/** Sets the failure's chance. A control catches the share of it that comes from the causes that it looks for. */
function detectionsOf({ entry, causes }: Failure): Entry[] {
  const ranked = [...causes.values()].filter(({ occurrence }) => occurrence !== undefined);
  const chances = ranked.map(({ occurrence = 0 }) => occurrence);
  const spared = chances.reduce((so, chance) => so * (1 - chance), 1);
  if (chances.length > 0) entry.values.probability = chances.length === 1 ? chances[0] : complement(spared);
  const all = chances.reduce((sum, chance) => sum + chance, 0);
  const caught = new Map<unknown, number>();
  for (const { occurrence = 0, controls } of ranked) {
    const share = all > 0 ? occurrence / all : 1 / ranked.length;
    for (const [control, chance] of controls) caught.set(control, (caught.get(control) ?? 0) + share * chance);
  }
  return [...caught].map(([checkpoint, chance]) => ({
    row: entry.row,
    values: { failure: entry.values.name, checkpoint, probability: Number(chance.toPrecision(6)) },
  }));
}

/** The rows for each table that the FMEA speaks of, by the table's key. Costs are left for the user to give. */
export function readFmea(source: Source, table: Table): Record<string, Entry[]> {
  const { entries, keys } = table;
  applyScale(source, table, "occurrence");
  const hasControls = keys.has("control") && keys.has("detection");
  if (hasControls) applyScale(source, table, "detection");
  nameFailures(source, table);
  const failures = new Map<string, Failure>();
  const tables = {
    checkpoints: new Map<string, Entry>(),
    externalFailures: new Map<string, Entry>(),
    escapes: new Map<string, Entry>(),
  };
  const keep = (rows: Map<string, Entry>, key: unknown[], row: number, values: Entry["values"]) => {
    const id = JSON.stringify(key.map((name) => loosely(String(name))));
    if (!rows.has(id)) rows.set(id, { row, values });
    return rows.get(id)?.values.name;
  };
  for (const entry of entries.filter(({ values }) => values.name !== undefined)) {
    const { row, values } = entry;
    const id = loosely(values.name as string);
    const failure = failures.get(id) ?? { entry: { row, values: { ...values } }, causes: new Map() };
    failures.set(id, failure);
    const isControlled = hasControls && !/^(?:none|no|n\/?a|[-–—]|)$/i.test(String(values.control ?? ""));
    const control = isControlled
      ? keep(tables.checkpoints, [values.control], row, { name: values.control })
      : undefined;
    addCause(source, table, failure, entry, control);
    if (values.effect === undefined) continue;
    const externalFailure = keep(tables.externalFailures, [values.effect], row, { name: values.effect });
    keep(tables.escapes, [id, externalFailure], row, {
      failure: failure.entry.values.name,
      externalFailure,
      probability: 1,
    });
  }

  const detections = [...failures.values()].flatMap(detectionsOf);
  const unranked = [...failures.values()]
    .flatMap(({ causes }) => [...causes.values()])
    .flatMap(({ entry, occurrence }) => (occurrence === undefined && entry.values.cause !== undefined ? entry : []));
  noteRowsLeftOut(source, unranked, "a cause without a rank");
  const { changes, notes } = source.interview;
  if ([...failures.values()].some(({ causes }) => causes.size > 1))
    changes.push("A failure with several causes gets the chance that at least one of them occurs.");
  if (keys.has("severity"))
    notes.push(`${headerOf(table, "severity")} of ${quoted(source.sheet.name)} is left out: a rank is not a cost.`);
  return {
    failures: [...failures.values()].map(({ entry }) => entry),
    checkpoints: [...tables.checkpoints.values()],
    detections,
    externalFailures: [...tables.externalFailures.values()],
    escapes: [...tables.escapes.values()],
  };
}
