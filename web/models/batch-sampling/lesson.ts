import type { Result, Solved } from "../../../wasm/engine/types.js";
import { near } from "../../kit/claims.js";
import type { Lesson } from "../../kit/model.js";

type Answer = Result<"batch-sampling"> | undefined;

const shows = (result: Answer, claim: (solved: Solved<"batch-sampling">) => boolean): boolean =>
  result?.status === "estimated" && claim(result);

const lesson: Lesson<"batch-sampling"> = {
  question: "When is a sample worth taking?",
  example: "moulding",
  steps: [
    {
      title: "Ship without looking",
      text: "Your plan has a sensible lot size and safety stock, but samples nothing. On average 2% of housings are defective.",
      changes: { "/plan": { batchSize: 1400, hedgingLevel: 3500, sampleSize: 0, acceptanceNumber: 0 } },
      notice:
        "It costs about €167 an hour, against €122. The best plan screens only three lots in ten, but those hold most of the defects: about 0.4% get through.",
      holds: ({ best, own }) =>
        shows(own, ({ objective, details }) => near(objective, 167, 0.5) && near(details.meanDefectRate, 0.02, 1e-9)) &&
        shows(
          best,
          ({ objective, details }) =>
            near(objective, 122, 0.5) &&
            near(details.acceptedShare, 0.7, 0.03) &&
            near(details.outgoingDefectRate, 0.004, 0.0005),
        ),
    },
    {
      title: "Every lot alike",
      text: "The average is still 2%, but now every lot has exactly that rate.",
      changes: { "/plan": undefined, "/inputs/defectRate": { type: "constant", value: 0.02 } },
      notice:
        "A sample has nothing left to find out. The best plan rejects almost no lot, and sampling saves under €3 an hour. It is the differences between lots that make sampling pay.",
      holds: ({ best }) =>
        shows(best, ({ details }) => details.acceptanceProbability > 0.999 && near(details.samplingSaving, 0, 3)),
    },
    {
      title: "Slower repairs",
      text: "The lots differ again, and a repair takes 15 hours on average instead of 10.",
      changes: {
        "/inputs/defectRate": { type: "beta", alpha: 0.4, beta: 19.6 },
        "/inputs/timeToRepair": { type: "lognormal", mean: 15, standardDeviation: 7.5 },
      },
      notice:
        "Stock must be built up to about 5,700, and the cost rises to about €142. Three lots in ten are still screened: stock answers breakdowns, and the sample answers defects.",
      holds: ({ best }) =>
        shows(
          best,
          ({ objective, plan, details }) =>
            near(plan.hedgingLevel, 5700, 100) && near(objective, 142, 0.5) && near(details.acceptedShare, 0.7, 0.03),
        ),
    },
    {
      title: "A demanding customer",
      text: "Repairs take 10 hours again. The customer will accept at most 0.2% defective, half of what got through.",
      changes: {
        "/inputs/timeToRepair": { type: "lognormal", mean: 10, standardDeviation: 5 },
        "/inputs/maxOutgoingDefectRate": 0.002,
      },
      notice:
        "The plan gets stricter and screens over four lots in ten. Yet it costs only about €125 an hour, because fewer returns pay for most of the screening.",
      holds: ({ best }) =>
        shows(
          best,
          ({ objective, details }) =>
            details.outgoingDefectRate <= 0.002 &&
            near(details.acceptedShare, 0.55, 0.05) &&
            near(objective, 125, 0.75),
        ),
    },
  ],
};

export default lesson;
