import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { withValues } from "../../../wasm/case/edit.js";
import { formatPercent, withDecimalMark } from "../../../wasm/case/format.js";
import { regret } from "../../../wasm/engine/outcome.js";
import type { Plan } from "../../../wasm/engine/types.js";
import { formatObjective, isLookedUp, matchesBest, objectiveField } from "../../kit/objective.js";
import { decisionsOf } from "../../kit/plans.js";
import { lazy } from "../../kit/ui/lazy.js";
import type { PictureProps } from "../../state/contract.js";
import { currentCase, editCase, setPlan, setValue } from "../../state/open-case.js";
import { onlyAssesses, ownResult, todayResult } from "../../state/results.js";
import { goToView } from "../../state/router.js";
import { hidesBest } from "../../state/shown.js";
import { view } from "../../state/view.js";

function comparison(props: PictureProps): string {
  const { own, best } = props;
  if (!own || !best || own.status === "infeasible") return "";
  const loss = regret(own.goal, own.objective, best.objective);
  if (matchesBest(own, best)) {
    const isBetter = best.status !== "optimal" && loss < -1e-9 * Math.abs(best.objective) - (best.halfWidth ?? 0);
    return isBetter ? ", better than the best that the search found" : ", as good as the best";
  }
  if (isLookedUp()) return ", which is not the standard's plan";
  const share = best.objective === 0 ? "" : ` (${formatPercent(loss / Math.abs(best.objective), 2)})`;
  return `, which is ${formatObjective(props, loss)}${share} ${own.goal === "profit" ? "less" : "more"} than the best`;
}

/** The price of the user's own plan, against the best where that is shown. */
export function OwnPlanPrice(props: PictureProps): JSX.Element {
  const { own } = props;
  const result = ownResult.value?.result;
  const fault =
    result?.status === "invalid" ? result.errors[0]?.message : result && "reason" in result && result.reason;
  return (
    <p>
      <strong class="own-label">Your plan:</strong>{" "}
      {own && (
        <>
          {objectiveField(props).label.toLowerCase()} <strong>{formatObjective(props, own.objective)}</strong>
          {comparison(props)}.{" "}
        </>
      )}
      {fault ? <span class="error">{withDecimalMark(fault)}</span> : !own && "being priced…"}
    </p>
  );
}

const TodayEditor = lazy(() => import("./today-editor.js"));

function keepAsToday(): void {
  editCase((theCase) => withValues(theCase, { "/today": theCase.plan, "/plan": undefined }));
}

/** Always takes up its line, so that the picture does not jump away from under a first click. */
export function OwnPlan(props: PictureProps): JSX.Element | null {
  const [isOpen, setOpen] = useState(false);
  const theCase = currentCase.value;
  if (!theCase || onlyAssesses(theCase)) return null;
  const { mode, embed, lesson } = view.value;
  const decides = !mode && !embed && !lesson;
  const fault = theCase.today && todayResult.value?.result;
  function toggleEditor(): void {
    if (!theCase?.today) setValue("/today", decisionsOf(props.model, {} as Plan));
    setOpen(!(isOpen && theCase?.today));
  }
  return (
    <>
      <div class="own-plan">
        {theCase.plan ? (
          <OwnPlanPrice {...props} />
        ) : (
          <p class="muted">Try a plan of your own in the picture to see how it compares.</p>
        )}
        <div class="row">
          {theCase.plan && decides && (
            <button type="button" class="quiet" onClick={keepAsToday}>
              We do this today
            </button>
          )}
          {theCase.plan && (
            <button type="button" class="quiet" onClick={() => setPlan(undefined)}>
              Clear
            </button>
          )}
          {decides && (!theCase.plan || theCase.today) && (
            <button type="button" aria-expanded={isOpen && theCase.today !== undefined} onClick={toggleEditor}>
              What we do today
            </button>
          )}
          {decides && theCase.today && (
            <button type="button" onClick={() => goToView({ mode: "report" })}>
              Report
            </button>
          )}
        </div>
      </div>
      {decides && isOpen && theCase.today && (
        <TodayEditor theCase={theCase} model={props.model} format={props.format} />
      )}
      {fault && !props.today && !hidesBest.value && (
        <p class="callout warning">
          Today's plan has no price.{" "}
          {withDecimalMark(
            fault.status === "invalid"
              ? (fault.errors[0]?.message ?? "")
              : "reason" in fault
                ? (fault.reason ?? "")
                : "",
          )}
        </p>
      )}
    </>
  );
}
