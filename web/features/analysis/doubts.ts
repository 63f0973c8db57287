// What is uncertain about a case, and the draws from it that test a plan.
import { sampleColumn } from "../../../wasm/case/counts.js";
import { valueAt } from "../../../wasm/case/edit.js";
import { cellsOf, columnOf, type Parameter, parameterAt } from "../../kit/parameters.js";
import type { CaseProps } from "../../state/contract.js";
import { opening } from "../../state/open-case.js";
import { type Doubt, view } from "../../state/view.js";
import type { Scenario } from "../../workers/client.js";
import { evenDraws, rateFromCount } from "./robustness.js";
import { moverOf } from "./scenarios.js";

export const USUAL_SPREAD = 0.2;
/** A rate that nobody counted is a rougher guess than a cost. */
const GUESSED_RATE_SPREAD = 0.5;
/** A longer column of rates moves as one. */
const MOST_APART = 500;

/** Every rate at which things go wrong, each on its own, and the model's telling inputs. */
function usualDoubts(props: CaseProps): Doubt[] {
  const { failureRates: rates, keyInputs } = opening.peek()?.page ?? {};
  const others = (keyInputs?.(props.theCase) ?? []).filter(
    (pointer) => columnOf(pointer) !== rates && parameterAt(props, pointer)?.value,
  );
  return [
    ...(rates ? [{ parameter: rates, spread: GUESSED_RATE_SPREAD }] : []),
    ...others.map((parameter) => ({ parameter, spread: USUAL_SPREAD })),
  ];
}

/** The user's doubts or else the usual ones, as far as the case has those inputs. */
export const chosenDoubts = (props: CaseProps): Doubt[] =>
  (view.value.doubts ?? usualDoubts(props)).filter(({ parameter }) => parameterAt(props, parameter));

/** The number of units on which a rate was counted, if it was. */
export function countBehind({ model, theCase }: CaseProps, { pointer, field }: Parameter): number | undefined {
  const table = model.inputs.fields.find(({ key }) => pointer.startsWith(`/inputs/${key}/`));
  const sample = table && sampleColumn(table, field.key);
  const count = sample && valueAt(theCase, pointer.replace(/[^/]*$/, sample.key));
  return typeof count === "number" ? count : undefined;
}

/** The inputs that a doubt moves independently: the cells of a column of rates, or else the one. */
export function movedBy(props: CaseProps, { parameter }: Doubt): Parameter[] {
  const found = parameterAt(props, parameter);
  const cells = found?.isColumn ? cellsOf(props, parameter, MOST_APART + 1) : [];
  return cells[0]?.field.kind === "probability" && cells.length <= MOST_APART ? cells : found ? [found] : [];
}

export function drawScenarios(props: CaseProps, doubts: Doubt[], trials: number): Scenario[] {
  const movers = doubts.flatMap((doubt) =>
    movedBy(props, doubt).map((parameter) => {
      const [count, move] = [countBehind(props, parameter), moverOf(props, parameter)];
      if (count === undefined) return (draw: number) => move(draw * doubt.spread);
      return (draw: number) => [
        { parameter: parameter.pointer, value: rateFromCount(parameter.value ?? 0, count, (draw + 1) / 2) },
      ];
    }),
  );
  const draw = evenDraws(movers.length);
  return Array.from({ length: trials }, (_, trial) => ({
    changes: draw(trial).flatMap((share, at) => movers[at]?.(share) ?? []),
  }));
}
