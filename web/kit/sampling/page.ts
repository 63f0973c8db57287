// What the pages of the four sampling models have in common.
import { valueAt } from "../../../wasm/case/edit.js";
import { answer, type ModelPage } from "../model.js";
import { formOf, naivePlan } from "./buildable.js";
import { JudgeByCount } from "./judge.js";
import { KindInputs } from "./kinds.js";
import { OcPicture } from "./oc-picture.js";
import { describePlan, type SamplingId } from "./words.js";

type Shared<M extends SamplingId> = Omit<ModelPage<M>, "Answer" | "Details" | "keyInputs" | "about" | "lesson">;

export const samplingPage = <M extends SamplingId>(): Shared<M> =>
  ({
    Picture: OcPicture,
    Advice: JudgeByCount,
    OwnInputs: KindInputs,
    describePlan: (plan) => describePlan(plan, valueAt(answer.peek()?.result, "/details/countsDefects") === true),
    naivePlan,
    // Today's plan is typed as a single one. A double plan is kept from the case's own.
    hides: (pointer) => /^\/today\/(rejection|second)/.test(pointer),
    objective: (theCase) => ({ label: formOf(theCase).isDouble ? "Average sample" : "Sample size", unit: "units" }),
    tones: { sampleSize: "appraisal", secondSample: "holding" },
    instruction: () => import("./instruction.js"),
  }) satisfies Shared<SamplingId> as unknown as Shared<M>;
