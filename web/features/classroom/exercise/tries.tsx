import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { capitalised, formatCount } from "../../../../wasm/case/format.js";
import { formatObjective, objectiveField, planInWords } from "../../../kit/objective.js";
import { DataTable } from "../../../kit/ui/data-table.js";
import { currentCase } from "../../../state/open-case.js";
import { ownResult } from "../../../state/results.js";
import { isRevealed, shown } from "../../../state/shown.js";
import { engine } from "../../../workers/client.js";
import { OwnPlanPrice } from "../../results/own-plan.js";
import { wholePlan } from "./parts.js";
import { handIn, returnTo, type Sitting, spendTry, wasTried } from "./sitting.js";
import { workOf } from "./work.js";

/** Where pricing is free, a plan counts as tried once it has stood this long, which a drag's steps do not. */
const PAUSE_MS = 1000;

/** The plan's price or the way to it, and the way to hand in. It stays in sight above a tall picture. */
export function PriceBar({ sat }: { sat: Sitting }): JSX.Element | null {
  const { exercise, name, opened } = sat;
  const [props, theCase, pricing, work] = [shown.value, currentCase.value, ownResult.value, workOf(exercise, name)];
  const isFree = exercise.tries === undefined || isRevealed.value;
  const countsPauses = isFree && !isRevealed.value && pricing?.theCase !== opened.original;
  useEffect(() => {
    const timer =
      countsPauses && pricing ? setTimeout(() => spendTry(sat, pricing.theCase, pricing.result), PAUSE_MS) : undefined;
    return () => clearTimeout(timer);
  }, [pricing, countsPauses]);
  if (!props || !theCase) return null;

  const isInvalid = pricing?.result.status === "invalid";
  const isKnown = isFree || wasTried(exercise, work, theCase);
  const left = (exercise.tries ?? 0) - work.triesUsed;
  const mayPrice = !isKnown && !isInvalid && left > 0;
  const price = (): unknown => mayPrice && engine.evaluate(theCase).then((result) => spendTry(sat, theCase, result));
  function finish(): void {
    if (isInvalid) return;
    if (countsPauses && pricing) spendTry(sat, pricing.theCase, pricing.result);
    handIn(sat);
    requestAnimationFrame(() => document.getElementById("hand-in")?.focus());
  }
  return (
    <div class="card own-plan running-price price-bar">
      <div role="status">
        {isKnown || isInvalid ? (
          <OwnPlanPrice {...props} />
        ) : (
          <p>
            <strong class="own-label">Your plan:</strong> {planInWords(props, props.plan)}.
          </p>
        )}
      </div>
      <div class="row">
        {!isFree && exercise.tries !== 0 && (
          <button type="button" aria-disabled={!mayPrice} onClick={price}>
            Price it <small>({formatCount(left, "try", "tries")} left)</small>
          </button>
        )}
        {!(work.judged && work.handedIn) && (
          <button type="button" class="primary" aria-disabled={isInvalid} onClick={finish}>
            {work.handedIn ? "Hand in again" : "Hand in"}
          </button>
        )}
      </div>
    </div>
  );
}

export function TryList({ sat }: { sat: Sitting }): JSX.Element | null {
  const { exercise, name, best } = sat;
  const [props, { tries, triesUsed }] = [shown.value, workOf(exercise, name)];
  if (!props || tries.length === 0) return null;
  const rows = tries.map((made, at) => ({ ...made, number: triesUsed - tries.length + at + 1 })).reverse();
  return (
    <div class="card">
      <h2>Plans that you tried</h2>
      <DataTable
        label="Plans that you tried"
        rows={rows}
        columns={[
          { label: "Try", cell: ({ number }) => number },
          {
            label: "Plan (press to go back to it)",
            cell: (row) => (
              <button type="button" class="link" onClick={() => returnTo(sat, row)}>
                {capitalised(planInWords(props, wholePlan(exercise, row.plan, best.plan)))}
              </button>
            ),
          },
          {
            label: objectiveField(props).label,
            numeric: true,
            cell: ({ objective, breaksLimit }) =>
              breaksLimit || objective === undefined ? "Breaks a limit" : formatObjective(props, objective),
          },
        ]}
      />
    </div>
  );
}
