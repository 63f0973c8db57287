import type { JSX } from "preact";
import { Picker } from "../../kit/boxes/typed-input.js";
import { type AnswerProps, startWith } from "../../kit/model.js";

const MOST_LISTED = 300;

/** Opens one operation as a least-cost sampling case, with its defect rate and what a defect costs from there on. */
export function SampleInstead({ theCase, best }: AnswerProps<"assembly-network">): JSX.Element {
  const { operations, salvageFraction = 0 } = theCase.inputs;
  function open(at: number): void {
    const [operation, figures] = [operations[at], best.details.operations[at]];
    if (!operation || !figures) return;
    const { inspectionCost, reworkShare = 0, reworkCost = 0 } = operation;
    const scrapLoss = figures.cumulativeValue - (operation.salvageValue ?? salvageFraction * figures.cumulativeValue);
    const rounded = (value: number): number => Number(Math.max(value, 0).toPrecision(4));
    const inputs = {
      defectRate: { type: "constant", value: rounded(figures.defectRate) },
      inspectionCost,
      escapeCost: rounded(figures.escapeCost),
      correctionCost: rounded(reworkShare * reworkCost + (1 - reworkShare) * scrapLoss),
    };
    const { currency, period } = theCase.units ?? {};
    startWith({
      model: "least-cost-sampling",
      title: `Sampling after ${operation.name}`.slice(0, 200),
      inputs,
      units: { currency, period },
    });
  }
  return (
    <label class="card control screen-only">
      <span>Would a sample from each lot do? Find the least-cost sampling plan after</span>
      <Picker
        options={operations.slice(0, MOST_LISTED).map(({ name }, at) => ({ key: String(at), label: name }))}
        value=""
        onValue={(at) => open(Number(at))}
      />
    </label>
  );
}
