import type { JSX } from "preact";
import { formatNumber, MONEY_PER_TIME } from "../../../wasm/case/format.js";
import { DistributionShape, variantValues } from "../../kit/distributions/shape.js";
import { type AnswerProps, type ModelPage, type PictureProps, setValue } from "../../kit/model.js";
import { Details } from "./details.js";
import { describePolicy, describeSampling, naivePolicy } from "./policy.js";
import { StockPicture } from "./stock-picture.js";
import "./batch.css";

function Answer({ best, format }: AnswerProps<"batch-sampling">): JSX.Element {
  const { plan, objective, halfWidth = 0, details } = best;
  const shown = (cost: number): number => format.shown(MONEY_PER_TIME, cost);
  return (
    <>
      <strong>
        Make lots of {formatNumber(plan.batchSize)} and build stock up to {formatNumber(plan.hedgingLevel)}.{" "}
        {describeSampling(plan)}.
      </strong>{" "}
      That costs <strong>{format.money(shown(objective))}</strong>
      {halfWidth > 0 && ` ± ${formatNumber(shown(halfWidth), 2)}`} per {format.time(MONEY_PER_TIME)}
      {details.samplingPays &&
        `, ${format.money(shown(details.samplingSaving ?? 0))} less than the best without sampling`}
      .
      {best.stats.method === "response-surface" &&
        " This is the low point of the paper's fitted curves; the direct search may well find a cheaper plan."}
    </>
  );
}

/** The core's warning names each cap that binds, and what lifting it saves. */
function LiftCaps({ best }: PictureProps<"batch-sampling">): JSX.Element | null {
  const caps = best?.details.bindingCaps ?? [];
  if (caps.length === 0) return null;
  return (
    <div class="row screen-only">
      {caps.map(({ name, path }) => (
        <button key={path} type="button" onClick={() => setValue(path, undefined)}>
          Lift “{name}”
        </button>
      ))}
    </div>
  );
}

const page: ModelPage<"batch-sampling"> = {
  Answer,
  Advice: LiftCaps,
  Picture: StockPicture,
  Details,
  describePlan: describePolicy,
  objective: () => ({ label: "Cost", unit: MONEY_PER_TIME }),
  tones: {
    holding: "holding",
    backlog: "other",
    transport: "production",
    sampling: "appraisal",
    screening: "best",
    rectification: "internal",
    replacement: "external",
  },
  naivePlan: naivePolicy,
  keyInputs: () => ["/inputs/replacementCost", "/inputs/backlogCost", "/inputs/transportCost"],
  exactInputs: [
    ...["maxBatchSize", "maxHedgingLevel", "maxSampleSize", "maxOutgoingDefectRate", "minServiceLevel"],
    ...["acceptableQuality", "producerRisk", "rejectableQuality", "consumerRisk"],
  ].map((key) => `/inputs/${key}`),
  blank: { inputs: { sampleDefectives: "rectified" } },
  about: () => import("./about.js"),
  lesson: () => import("./lesson.js"),
  steps: () => import("./steps.js"),
  InputExtra: DistributionShape,
  hides: (pointer, theCase) => pointer === "/options/region" && theCase.options?.method !== "response-surface",
  variantValues,
};

export default page;
