// Comparing plans by their yes/no part, which is what a breakpoint changes.

import { isNumeric, type Row, valueAt } from "../../wasm/case/edit.js";
import { formatList } from "../../wasm/case/format.js";
import type { ModelDescription } from "../../wasm/engine/description.js";
import type { Case, Plan } from "../../wasm/engine/types.js";

const decisionFields = (model: ModelDescription) => model.plan.fields.filter(({ kind }) => kind === "names");
const namesIn = (plan: Plan, key: string): string[] => ((plan as Row)[key] as string[] | undefined) ?? [];

export const hasDecisions = (model: ModelDescription): boolean => decisionFields(model).length > 0;

export const decisionsOf = (model: ModelDescription, plan: Plan): Plan =>
  Object.fromEntries(decisionFields(model).map(({ key }) => [key, namesIn(plan, key)])) as Plan;

/** Equal for plans that make the same decisions; "" for no plan. */
export const decisionKey = (model: ModelDescription, plan: Plan | null | undefined): string =>
  plan ? JSON.stringify(decisionsOf(model, plan)) : "";

/** What `to` does differently, such as "Inspect after: add Frame, drop Wheel". */
export function changeInWords(model: ModelDescription, from: Plan, to: Plan): string {
  const parts = decisionFields(model).flatMap(({ key, label }) => {
    const only = (a: Plan, b: Plan): string[] => namesIn(onlyIn(model, a, b), key);
    const moves = [["add", only(to, from)] as const, ["drop", only(from, to)] as const]
      .filter(([, names]) => names.length > 0)
      .map(([verb, names]) => `${verb} ${formatList(names, 5)}`);
    return moves.length > 0 ? `${label}: ${moves.join("; ")}` : [];
  });
  return parts.join(". ");
}

/** Says so where "the plan stays best" covers only its yes/no part, and a number in it is chosen afresh. */
export function retuningNote(model: ModelDescription, theCase: Case): string {
  const retuned = model.plan.fields
    .filter((field) => isNumeric(field) && valueAt(theCase.inputs, `/${field.key}`) === undefined)
    .map(({ label }) => label.toLowerCase());
  return hasDecisions(model) && retuned.length > 0
    ? ` This leaves out the ${formatList(retuned)}, which is tuned afresh each time.`
    : "";
}

/** For the models whose plan is a set of stations. */
export function describeStationChange(
  { inspect: added = [] }: { inspect?: string[] },
  { inspect: dropped = [] }: { inspect?: string[] },
): string {
  const adding = added.length > 0 && `add ${added.length > 1 ? "stations" : "a station"} after ${formatList(added)}`;
  const those = dropped.length > 1 ? (adding ? "those" : "the stations") : adding ? "the one" : "the station";
  const dropping = dropped.length > 0 && `drop ${those} after ${formatList(dropped)}`;
  return [adding, dropping].filter(Boolean).join(", and ");
}

/** The decisions of `plan` that `other` does not make. */
export function onlyIn(model: ModelDescription, plan: Plan, other: Plan): Plan {
  const parts = decisionFields(model).map(({ key }) => {
    const others = new Set(namesIn(other, key));
    return [key, namesIn(plan, key).filter((name) => !others.has(name))];
  });
  return Object.fromEntries(parts) as Plan;
}

export const countChanges = (model: ModelDescription, from: Plan, to: Plan): number =>
  [onlyIn(model, from, to), onlyIn(model, to, from)].flatMap((plan) => Object.values(plan).flat()).length;

export const stationsInWords = (inspect: readonly string[] = []): string =>
  inspect.length === 0 ? "inspect nothing" : `inspect after ${formatList(inspect)}`;
