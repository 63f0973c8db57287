// What a class's marked plans come to: each student's mark, and the choices that went wrong.
import type { Row } from "../../../../wasm/case/edit.js";
import type { Field } from "../../../../wasm/engine/description.js";
import type { Marked } from "./marking.js";

/** Out of 100, falling evenly to nothing at the gap `zeroAt`. Only a match gets all of it. */
export const markOf = ({ gap }: Pick<Marked, "gap">, zeroAt: number): number =>
  gap === undefined ? 0 : gap === 0 ? 100 : Math.min(99, Math.max(0, Math.round(100 * (1 - gap / zeroAt))));

export const byGap = (a: Marked, b: Marked): number =>
  (a.gap ?? Number.MAX_VALUE) - (b.gap ?? Number.MAX_VALUE) || a.entry.name.localeCompare(b.entry.name);

export interface Mistake {
  choice: string;
  students: number;
}

function mistakesIn({ key, label, kind }: Field, own: Row, best: Row, isOnlyPart: boolean): string[] {
  if (kind !== "names") {
    const [mine, right] = [Number(own[key]), Number(best[key])];
    return mine > right ? [`${label}: too high`] : mine < right ? [`${label}: too low`] : [];
  }
  const [mine, right] = [own, best].map((plan) => new Set(plan[key] as string[] | undefined)) as [
    Set<string>,
    Set<string>,
  ];
  const choice = (name: string): string => (isOnlyPart ? name : `${label} ${name}`);
  return [
    ...[...right].filter((name) => !mine.has(name)).map((name) => `${choice(name)}: left out`),
    ...[...mine].filter((name) => !right.has(name)).map((name) => `${choice(name)}: not needed`),
  ];
}

/** Each against the student's own best plan, commonest first. A plan that ties with the best has none. */
export function mistakesOf(marked: Pick<Marked, "gap" | "plan" | "best">[], parts: Field[]): Mistake[] {
  const counts = new Map<string, number>();
  for (const { gap, plan, best } of marked) {
    const choices =
      gap === 0 ? [] : parts.flatMap((field) => mistakesIn(field, plan as Row, best.plan as Row, parts.length === 1));
    for (const choice of choices) counts.set(choice, (counts.get(choice) ?? 0) + 1);
  }
  return [...counts]
    .map(([choice, students]) => ({ choice, students }))
    .sort((a, b) => b.students - a.students || a.choice.localeCompare(b.choice));
}
