// The objective in words, for any model.

import type { Row } from "../../wasm/case/edit.js";
import { type Format, formatNumber } from "../../wasm/case/format.js";
import { calendarNote, caseTimeUnit, convertTime, secondsIn, timePower, timeUnitOf } from "../../wasm/case/units.js";
import type { Field } from "../../wasm/engine/description.js";
import { regret } from "../../wasm/engine/outcome.js";
import type { CaseProps, Priced } from "../state/contract.js";
import { currentCase, opening } from "../state/open-case.js";
import { onlyIn } from "./plans.js";

export function objectiveField({ theCase }: Pick<CaseProps, "theCase">): Field {
  const { label = "", unit = "" } = opening.peek()?.page.objective(theCase) ?? {};
  return { key: "objective", kind: "number", label, unit, required: true, fields: [] };
}

export const formatObjective = (props: CaseProps, value: number): string =>
  props.format.value(objectiveField(props), value);

export type Price = Pick<Priced, "status" | "goal" | "objective" | "halfWidth" | "plan">;

/** Whether the answer is looked up, as in a standard's table. No other plan is then as good, whatever it costs. */
export function isLookedUp(): boolean {
  const theCase = currentCase.peek();
  return theCase !== undefined && opening.peek()?.page.standing?.(theCase) !== undefined;
}

/** Whether a plan is as good as the best, as far as rounding and simulation can tell. */
export function matchesBest(own: Price, best: Price): boolean {
  if (own.status === "infeasible") return false;
  if (isLookedUp()) {
    const [mine, right] = [own.plan as Row, best.plan as Row];
    return Object.keys({ ...mine, ...right }).every((key) => mine[key] === right[key]);
  }
  return regret(own.goal, own.objective, best.objective) <= 1e-6 * Math.abs(best.objective) + (best.halfWidth ?? 0);
}

export const planInWords = ({ format }: Pick<CaseProps, "format">, plan: Priced["plan"] | null | undefined): string =>
  plan ? (opening.peek()?.page.describePlan(plan, format) ?? "") : "no plan fits";

/** "€5 less than inspecting nothing". Empty where the two cost the same; `breach` says why a cheaper one is no answer. */
export function besideBaseline(
  format: Format,
  best: number,
  total: number,
  name: string,
  breach?: string | false,
  factor = 1,
): string[] {
  const saving = total - best;
  if (Math.abs(saving) <= 1e-9 * total) return [];
  const words = `${format.money(factor * Math.abs(saving))} ${saving > 0 ? "less" : "more"} than ${name}`;
  return [saving < 0 && breach ? `${words}, which breaks ${breach}` : words];
}

/** The period in which sums of money are stated, and the factor from the objective to it. */
export function periodOf({ theCase, format }: Pick<CaseProps, "theCase" | "format">): {
  words: string;
  factor: number;
} {
  const { unit } = objectiveField({ theCase });
  const stated = typeof format.units?.period === "string" ? format.units.period.trim().slice(0, 20) : "";
  if (timePower(unit) === 0) {
    const counted = opening.peek()?.page.countedPer?.(theCase);
    if (counted?.inPeriod) return { words: ` per ${stated || "period"}`, factor: counted.inPeriod };
    const per = counted?.noun ?? stated;
    return { words: unit && per ? ` per ${per}` : "", factor: 1 };
  }
  const [own, period] = [caseTimeUnit(format.units), timeUnitOf(stated) ?? "year"];
  if (!own) return { words: ` per ${format.time(unit)}`, factor: 1 };
  const hours =
    calendarNote([own, period], format.units) && ` of ${formatNumber(secondsIn(period, format.units) / 3600)} h`;
  return { words: ` per ${period}${hours}`, factor: convertTime(1, -1, own, period, format.units) };
}

/** An amount of the objective for the case's period, without the period's name. */
export function forPeriod(props: CaseProps, value: number): string {
  const isMoney = objectiveField(props).unit?.startsWith("{currency}");
  return isMoney ? props.format.money(value * periodOf(props).factor) : formatObjective(props, value);
}

/** What going from one plan to another takes, such as "add a station after Frame". */
export function describeChange(props: CaseProps, from: Priced["plan"], to: Priced["plan"]): string {
  const { model } = props;
  const words = opening.peek()?.page.describeChange?.(onlyIn(model, to, from), onlyIn(model, from, to));
  return words || planInWords(props, to);
}
