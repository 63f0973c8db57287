// The verdict on one lot.
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { formatCount, formatPercent, withDecimalMark } from "../../../wasm/case/format.js";
import type { StudyAnswer, StudyParameters } from "../../../wasm/engine/core.js";
import type { Task } from "../../workers/use-task.js";
import { Found } from "../boxes/found.js";
import { useStudy, view } from "../model.js";
import type { Props } from "./plans.js";
import { type Figures, measures, rateInWords, type SamplingId } from "./words.js";
import "./sampling.css";

type Answer = StudyAnswer<SamplingId, "judge">;

export function Verdict({ task, figures }: { task: Task<Answer>; figures: Figures }): JSX.Element {
  const answer = task.stale ? undefined : task.value;
  if (!answer)
    return (
      <p class="error" aria-busy={task.running}>
        {task.stale ? "" : task.error}
      </p>
    );
  const { verdict, stillToSample = 0, defectRateAtMost, confidence, returnToNormal } = answer;
  const words = {
    accept: "Accept the lot.",
    reject: "Reject the lot.",
    again: `Sample ${formatCount(stillToSample, "more unit")}.`,
  };
  return (
    <p class={`verdict ${verdict}`} title={withDecimalMark(answer.reason)}>
      <strong>{words[verdict]}</strong> {returnToNormal && "Return to normal inspection. "}
      {defectRateAtMost !== undefined &&
        `You can be ${formatPercent(confidence)} sure that it has at most ${rateInWords(defectRateAtMost, figures)}.`}
    </p>
  );
}

/** Under the answer, for a plan that counts. It is the user's own plan that judges, if there is one. */
export function JudgeByCount({ theCase, best, own }: Props): JSX.Element | null {
  const [defectives, setFirst] = useState<unknown>();
  const [second, setSecond] = useState<unknown>();
  const { plan, details } = own ?? best ?? {};
  const counting = plan && !measures(plan) && plan.sampleSize > 0 && !view.value.mode ? plan : undefined;
  const isOpen =
    typeof defectives === "number" &&
    counting?.secondSampleSize !== undefined &&
    defectives > counting.acceptanceNumber &&
    defectives < (counting.rejectionNumber ?? Infinity);
  const parameters = { defectives, secondDefectives: isOpen ? second : undefined } as StudyParameters<
    SamplingId,
    "judge"
  >;
  const task = useStudy(theCase, "judge", counting && defectives !== undefined ? parameters : null, counting);
  if (!counting || !details) return null;
  // A new first count is a new lot, whose second sample is still to be taken.
  const onFirst = (count: unknown): void => {
    setFirst(count);
    setSecond(undefined);
  };
  const noun = details.countsDefects ? "Defects" : "Defectives";
  return (
    <div class="judge">
      <Found label={`${noun} found${own ? ", under your plan" : ""}`} value={defectives} onValue={onFirst} />
      {isOpen && <Found label="In the second sample" value={second} onValue={setSecond} />}
      {defectives === undefined ? (
        <p class="muted">Enter the count to judge a lot.</p>
      ) : (
        <Verdict task={task} figures={details} />
      )}
    </div>
  );
}
