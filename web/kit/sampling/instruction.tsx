// One page for the bench: what to do with a lot, and room to record it.
import type { JSX } from "preact";
import { formatNumber } from "../../../wasm/case/format.js";
import type { AnswerProps } from "../model.js";
import { factsOf } from "./facts.js";
import { measures, protection, type SamplingId, stepsOf } from "./words.js";
import "./sampling.css";

const RECORD_ROWS = 14;

export default function Instruction({ theCase, best, own }: AnswerProps<SamplingId>): JSX.Element {
  const { plan, details } = own ?? best;
  const { lotSize, aql, level = "II", severity = "normal", standardDeviationKnown } = factsOf(theCase);
  const found = details.countsDefects ? "Defects" : "Defectives";
  const results = measures(plan)
    ? ["Mean", "Std. deviation", "Distance"]
    : plan.secondSampleSize
      ? [`${found}, first`, `${found}, second`]
      : [found];
  const columns = ["Date", "Lot", ...results, "Accept or reject", "Inspector"];
  const basis = [
    lotSize !== undefined && `For lots of ${formatNumber(lotSize)}.`,
    aql !== undefined &&
      !own &&
      `MIL-STD-105E, AQL ${formatNumber(100 * aql)}, level ${level}, ${severity} inspection.`,
    protection(details),
  ];
  return (
    <div class="instruction stack">
      <ol>
        {plan.sampleSize > 0 && <li>Draw the sample at random from the whole lot, and not from one box or layer.</li>}
        {stepsOf(plan, details.countsDefects).map((step) => (
          <li key={step}>
            <strong>{step}</strong>
          </li>
        ))}
        {measures(plan) && (
          <li>
            The distance is the gap from the mean to the nearer limit, divided by the{" "}
            {standardDeviationKnown ? "process's known" : "sample's"} standard deviation.
            {!standardDeviationKnown && " With two limits, judge the lot on the page, which also checks the spread."}
          </li>
        )}
        {plan.sampleSize > 0 && <li>Otherwise reject the lot and set it aside. Never put a defective back.</li>}
        {aql !== undefined && (
          <li>
            {
              {
                normal: "If 2 of 5 lots in a row are rejected, change to tightened inspection.",
                tightened: "After 5 lots in a row are accepted, return to normal inspection. After 5 rejected, stop.",
                reduced: `If a lot is rejected, or its count is above the acceptance number of ${measures(plan) ? "" : (plan.secondAcceptanceNumber ?? plan.acceptanceNumber)}, return to normal inspection.`,
              }[severity]
            }
          </li>
        )}
      </ol>
      <p>{basis.filter(Boolean).join(" ")}</p>
      <table aria-label="Record of lots">
        <thead>
          <tr>
            {columns.map((column) => (
              <th key={column} scope="col">
                {column}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {Array.from({ length: RECORD_ROWS }, (_, row) => (
            <tr key={row}>
              {columns.map((column) => (
                <td key={column} />
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
