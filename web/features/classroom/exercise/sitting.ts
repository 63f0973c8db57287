// One student at one exercise: their case, and what they can do with it.
import { signal } from "@preact/signals";
import { valueAt, withValues } from "../../../../wasm/case/edit.js";
import { formatList } from "../../../../wasm/case/format.js";
import type { Case, Plan, Result } from "../../../../wasm/engine/types.js";
import type { Exercise } from "../../../state/handout.js";
import { notify } from "../../../state/notices.js";
import { currentCase, editCase, type Opening, opening, planRule, showCase } from "../../../state/open-case.js";
import { isPriced } from "../../../state/results.js";
import { isRevealed, priceGate } from "../../../state/shown.js";
import { engine } from "../../../workers/client.js";
import { shapeOf, writeCode } from "./code.js";
import { partsOf, wholePlan } from "./parts.js";
import { type Assignment, assignmentOf } from "./variants.js";
import { changeDesk, changeWork, deskOf, type Try, type Work, workOf } from "./work.js";

const MOST_TRIES_KEPT = 99;

export interface Sitting extends Assignment {
  exercise: Exercise;
  name: string;
  opened: Opening;
}

export const sitting = signal<Sitting | undefined>(undefined);

export const isSame = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);

export const labelsOf = ({ model }: Pick<Opening, "model">, keys: string[]): string =>
  formatList(model.plan.fields.filter(({ key }) => keys.includes(key)).map(({ label }) => `“${label}”`));

/** Opens the student's own case, with the plan that they left. False if the exercise has no plan at all. */
export async function sitDown(exercise: Exercise, name: string): Promise<boolean> {
  const before = opening.peek();
  const assignment = before && (await assignmentOf(exercise, before.model, name, engine.solve));
  if (!assignment) return false;
  if (opening.peek() !== before) return true;
  const { theCase, best } = assignment;
  const plan = wholePlan(exercise, workOf(exercise, name).plan ?? before.page.naivePlan(theCase), best.plan);
  const opened = { ...before, original: { ...theCase, plan } };
  sitting.value = { ...assignment, exercise, name, opened };
  showCase(opened);
  return true;
}

const slidersOf = ({ sliders }: Exercise, theCase: Case): unknown[] =>
  sliders.map(({ parameter }) => valueAt(theCase, parameter));

export const isMoved = ({ exercise, theCase }: Sitting, now: Case): boolean =>
  !isSame(slidersOf(exercise, now), slidersOf(exercise, theCase));

export const wasTried = (exercise: Exercise, { tries }: Work, theCase: Case): boolean =>
  tries.some(({ plan, inputs }) =>
    isSame([plan, inputs], [partsOf(theCase.plan, exercise.parts), slidersOf(exercise, theCase)]),
  );

/** Holds the page to the exercise's rules. Returns how to let go. */
export function enforceRules({ exercise, name, best, opened }: Sitting): () => void {
  const { givenParts, tries, parts } = exercise;
  const apply = (plan: Plan): Plan => {
    if (!isSame(partsOf(plan, givenParts), partsOf(best.plan, givenParts))) {
      notify({ text: `This exercise sets ${labelsOf(opened, givenParts)} for you.` });
    }
    return wholePlan(exercise, plan, best.plan);
  };
  planRule.value = { givenParts, apply };
  isRevealed.value = workOf(exercise, name).judged !== undefined;
  if (tries !== undefined)
    priceGate.value = (priced) => isRevealed.value || wasTried(exercise, workOf(exercise, name), priced);
  const stopKeeping = currentCase.subscribe((theCase) => {
    if (opening.peek() === opened && theCase !== opened.original)
      changeWork(exercise, name, { plan: partsOf(theCase?.plan, parts) });
  });
  return () => {
    stopKeeping();
    planRule.value = undefined;
    priceGate.value = undefined;
    isRevealed.value = false;
  };
}

/** Counts a priced plan as a try, unless it is one already or none are left. */
export function spendTry({ exercise, name }: Sitting, theCase: Case, result: Result): void {
  const work = workOf(exercise, name);
  if (
    result.status === "invalid" ||
    wasTried(exercise, work, theCase) ||
    work.triesUsed >= (exercise.tries ?? Infinity)
  )
    return;
  const plan = partsOf(theCase.plan, exercise.parts);
  const made = {
    plan,
    inputs: slidersOf(exercise, theCase),
    objective: result.objective,
    breaksLimit: result.status === "infeasible",
  };
  changeWork(exercise, name, { tries: [...work.tries, made].slice(-MOST_TRIES_KEPT), triesUsed: work.triesUsed + 1 });
}

export function returnTo({ exercise, best }: Sitting, { plan, inputs }: Try): void {
  const sliders = exercise.sliders.map(({ parameter }, at) => [parameter, inputs[at] ?? undefined]);
  editCase((theCase) =>
    withValues(theCase, { ...Object.fromEntries(sliders), "/plan": wholePlan(exercise, plan, best.plan) }),
  );
}

export const putSlidersBack = ({ theCase: { inputs } }: Sitting): void =>
  editCase((theCase) => ({ ...theCase, inputs }));

export function handIn({ exercise, name, draw, opened }: Sitting): void {
  const { tries, triesUsed } = workOf(exercise, name);
  const plan = partsOf(currentCase.peek()?.plan, exercise.parts);
  const sawBest = deskOf(exercise).sawBest === true;
  const contents = {
    exercise: exercise.id,
    name,
    time: Date.now(),
    draw,
    sawBest,
    plan,
    triesUsed,
    path: tries.map((each) => each.plan),
  };
  changeWork(exercise, name, { handedIn: { code: writeCode(contents, shapeOf(exercise, opened.model)), plan } });
}

export function mayReveal({ reveal, revealAt = 0 }: Exercise, { handedIn }: Work): boolean {
  return { never: false, always: true, handIn: handedIn !== undefined, date: Date.now() >= revealAt }[reveal];
}

export async function revealBest(sat: Sitting): Promise<void> {
  const { exercise, name, theCase, best } = sat;
  const own = workOf(exercise, name).handedIn?.plan ?? (currentCase.peek()?.plan as Plan);
  const result = await engine
    .evaluate({ ...theCase, plan: wholePlan(exercise, own, best.plan) })
    .catch(() => undefined);
  if (opening.peek() !== sat.opened) return;
  const price = isPriced(result)
    ? { status: result.status, goal: result.goal, objective: result.objective, plan: result.plan }
    : undefined;
  changeDesk(exercise, { sawBest: true });
  changeWork(exercise, name, { judged: { price } });
  if (isMoved(sat, currentCase.peek() ?? theCase)) putSlidersBack(sat);
  isRevealed.value = true;
}
