import type { JSX } from "preact";
import { formatNumber } from "../../../wasm/case/format.js";
import { Picker } from "../boxes/typed-input.js";
import { OcChart } from "../charts/acceptance.js";
import { type AnswerProps, changeSetting, setting, useTask } from "../model.js";
import { TaskStatus } from "../ui/task-status.js";
import { AQLS } from "./aqls.js";
import { factsOf } from "./facts.js";
import { gatherPlans, riskPointsOf } from "./gather.js";
import { switchKind } from "./kinds.js";
import { PlanTable } from "./plan-table.js";
import { OTHER_TONES } from "./plans.js";
import { rateInWords, type SamplingId } from "./words.js";

const FOR_DEFECTIVES = AQLS.filter((percent) => percent <= 10);

/** Plans of every kind on one chart and one table, with their costs where the case has those. */
export default function OtherKinds(props: AnswerProps<SamplingId>): JSX.Element {
  const { theCase, format, best, own } = props;
  const { lotSize, aql: given, lotsPerPeriod } = factsOf(theCase);
  const risks = riskPointsOf(props);
  const nearest = FOR_DEFECTIVES.findLast((percent) => percent <= 100.001 * (risks?.acceptableQuality ?? 0.01)) ?? 0.01;
  const chosen = setting<number>("aql", nearest);
  const aql = given ?? chosen / 100;
  const task = useTask((signal) => gatherPlans(props, aql, signal), [best, own, aql]);
  const plans = task.value ?? [];
  const per = lotsPerPeriod ? format.unit("{period}") : "lot";
  const rows = plans.map(({ cost, ...row }) => ({
    ...row,
    cost: cost === undefined ? undefined : format.money(cost * (lotsPerPeriod ?? 1)),
  }));
  return (
    <div class={task.stale ? "stack stale" : "stack"}>
      <TaskStatus task={task} label="Designing the other plans" />
      {given === undefined && lotSize !== undefined && (
        <label class="row">
          The standard's plans for AQL
          <Picker
            options={FOR_DEFECTIVES.map((percent) => ({ key: String(percent), label: formatNumber(percent) }))}
            value={String(chosen)}
            onValue={(percent) => changeSetting("aql", Number(percent))}
          />
        </label>
      )}
      {plans.length > 0 && (
        <>
          <PlanTable label="Plans of every kind" facts={{}} rows={rows} costLabel={`Cost per ${per}`} />
          <OcChart
            title="Plans of every kind"
            caption={
              risks &&
              `The designed plans pass good lots with ${rateInWords(risks.acceptableQuality, best.details, 2)}, and stop bad ones with ${rateInWords(risks.rejectableQuality, best.details, 2)}.`
            }
            countsDefects={best.details.countsDefects}
            curves={plans.map(({ name, points }, at) => ({
              label: name,
              points,
              tone: OTHER_TONES[at - 1] ?? "best",
              dashed: at > 0,
            }))}
          />
        </>
      )}
      {lotSize === undefined && <p class="muted">Enter a lot size to add the standard's plans.</p>}
      {theCase.model !== "least-cost-sampling" && (
        <div class="row screen-only">
          <button type="button" onClick={() => switchKind(theCase, "costs", { plan: best.plan, aql: 100 * aql })}>
            Enter my costs, to price these plans
          </button>
        </div>
      )}
    </div>
  );
}
