import type { JSX } from "preact";
import { formatNumber, formatPercent } from "../../../wasm/case/format.js";
import type { Case } from "../../../wasm/engine/types.js";
import type { AnswerProps, ModelPage } from "../../kit/model.js";
import { SamplingDetails } from "../../kit/sampling/details.js";
import { kindOf } from "../../kit/sampling/kinds.js";
import { samplingPage } from "../../kit/sampling/page.js";
import { STARTS } from "../../kit/sampling/starts.js";
import { protection, rateInWords, risksAchieved, stepsOf } from "../../kit/sampling/words.js";

type Props = AnswerProps<"sampling-plan">;

const onlyAssesses = (theCase: Case<"sampling-plan">): boolean => kindOf(theCase) === "plan";

function outcomeOf({ theCase: { inputs }, best: { details } }: Props): string {
  const { acceptableQuality: good, rejectableQuality: bad } = inputs;
  if (bad === undefined) return protection(details);
  if (good !== undefined) return risksAchieved(good, bad, details);
  const shown = details.countsDefects
    ? `there are under ${rateInWords(bad, details, 5)}`
    : `over ${formatPercent(1 - bad, 5)} of units are good`;
  return `If it passes, you can be ${formatPercent(1 - (details.acceptAtRejectable ?? 0))} sure that ${shown}.`;
}

function Answer(props: Props): JSX.Element {
  const { plan, details, objective } = props.best;
  return (
    <>
      <strong>{stepsOf(plan, details.countsDefects).join(" ")}</strong> {outcomeOf(props)}
      {plan.secondSampleSize !== undefined &&
        details.singleSampleSize !== undefined &&
        ` A good lot takes ${formatNumber(objective, 3)} units on average, where one sample needs ${formatNumber(details.singleSampleSize)}.`}
    </>
  );
}

const page: ModelPage<"sampling-plan"> = {
  ...samplingPage<"sampling-plan">(),
  Answer,
  Details: SamplingDetails,
  onlyAssesses,
  standing: (theCase) => (onlyAssesses(theCase) ? "Exact for your plan" : undefined),
  blank: STARTS.risks.begins,
  keyInputs: ({ inputs }) =>
    (["consumerRisk", "rejectableQuality", "acceptableQuality"] as const).flatMap((key) =>
      inputs[key] === undefined ? [] : `/inputs/${key}`,
    ),
  exactInputs: [
    "/inputs/stages",
    "/inputs/allowedDefectives",
    ...[
      "sampleSize",
      "acceptanceNumber",
      "rejectionNumber",
      "secondSampleSize",
      "secondAcceptanceNumber",
      "secondRejectionNumber",
    ].map((key) => `/inputs/otherPlans/*/${key}`),
  ],
  about: () => import("./about.js"),
  lesson: () => import("./lesson.js"),
};

export default page;
