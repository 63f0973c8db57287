import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { formatNumber } from "../../../wasm/case/format.js";
import { Diagram, Key } from "../../kit/charts/diagram.js";
import { type Tone, toneVar } from "../../kit/charts/tones.js";
import { Stats } from "../../kit/ui/stats.js";
import { Stepper } from "../../kit/ui/stepper.js";
import { useWidth } from "../../kit/ui/use-width.js";
import { describePlan } from "./plans.js";
import { Digits, type StageProps, symbolOf, type Trace } from "./symbols.js";

type Step = Trace["steps"][number];

const TONES: Record<Step["verdict"], Tone> = {
  improved: "best",
  disputed: "neutral",
  overBudget: "neutral",
  cannotImprove: "prevention",
  breaksBudget: "external",
};
const KEY: { label: string; tone: Tone }[] = [
  { label: "Best so far", tone: "best" },
  { label: "Split in two", tone: "neutral" },
  { label: "Cut by the bound", tone: "prevention" },
  { label: "Cut by a budget", tone: "external" },
];
const [ROW, MOST_ROWS] = [26, 12];

function verdictInWords(step: Step, { trace, format }: StageProps): string {
  const [bound, best] = [step.bound, step.best].map((value) => format.money(value ?? 0));
  const next = `“${trace.decisions[step.branch ?? 0]?.name}”`;
  return {
    disputed: `No plan here costs less than ${bound}. But some failures want ${next} and others do not, so try both ways.`,
    overBudget: `The failures agree on a plan for ${bound}, but it breaks the ${step.budget} budget. Try both ways with ${next}.`,
    improved: `The failures agree, so the bound is a real plan: ${describePlan(step)}, for ${bound}. It is the best so far.`,
    cannotImprove: `No plan here costs less than ${bound}, and the best so far costs ${best}. Cut this branch.`,
    breaksBudget: `Every plan here breaks the ${step.budget} budget. Cut this branch.`,
  }[step.verdict];
}

/** The latest steps from the top down, each indented under the one that it branches from. */
function SearchTree({ trace, format, count }: StageProps & { count: number }): JSX.Element {
  const [frame, width] = useWidth();
  const depths: number[] = [];
  for (const { parent } of trace.steps) depths.push(parent === undefined ? 0 : (depths[parent] ?? 0) + 1);
  const first = Math.max(0, count - MOST_ROWS);
  const indent = Math.min(32, Math.max(width - 230, 0) / Math.max(1, ...depths));
  const x = (index: number): number => 14 + (depths[index] ?? 0) * indent;
  const y = (index: number): number => Math.max(0, (index - first + 0.5) * ROW);
  const height = Math.min(trace.steps.length, MOST_ROWS) * ROW;
  const shown = trace.steps.slice(first, count).map((step, offset) => ({ step, index: first + offset }));
  return (
    <div ref={frame}>
      <svg viewBox={`0 0 ${width} ${height}`} height={height} role="img" aria-label="The search tree so far">
        {shown.map(({ step: { parent = 0 }, index }) => (
          <path
            key={index}
            d={`M${x(parent)} ${y(parent)}V${y(index)}H${x(index)}`}
            fill="none"
            stroke="var(--line)"
            stroke-width="2"
          />
        ))}
        {shown.map(({ step, index }) => {
          const fixed = trace.steps[step.parent ?? -1]?.branch;
          const choice = fixed === undefined ? "Start" : `${symbolOf(trace, fixed).join("")} = ${step.digits[fixed]}`;
          const isCut = step.branch === undefined && step.verdict !== "improved";
          return (
            <g key={index} transform={`translate(${x(index)} ${y(index)})`} fill={toneVar(TONES[step.verdict])}>
              {isCut ? <path d="M0-7 7 6H-7z" /> : <circle r="6" />}
              <text x="15" dy="0.35em" fill="var(--ink)" font-size="14" font-weight={index === count - 1 ? 700 : 400}>
                {choice}:{" "}
                {step.verdict === "breaksBudget"
                  ? "over budget"
                  : `${step.verdict === "improved" ? "" : "at least "}${format.money(step.bound)}`}
              </text>
            </g>
          );
        })}
      </svg>
    </div>
  );
}

export function SearchSteps(props: StageProps): JSX.Element {
  const { trace, format } = props;
  const [wanted, setWanted] = useState(0);
  const index = Math.min(wanted, trace.steps.length - 1);
  const step = trace.steps[index] as Step;
  const isLast = index === trace.steps.length - 1;
  const ending = !trace.complete
    ? "The search goes on past the steps shown."
    : step.best === undefined
      ? "No branch is left, so no plan fits."
      : `No branch is left, so ${format.money(step.best)} is proved best.`;
  const open = trace.steps[0]?.digits.replace(/[01]/g, "").length ?? 0;
  return (
    <>
      <Diagram
        title="Branch and bound"
        caption="For a bound, the failures share the cost of each open checkpoint equally, and each then decides for itself. The paper leaves this part to a general solver."
        controls={<Stepper step={index} count={trace.steps.length} onChange={setWanted} pace={1500} />}
      >
        <div class="stack tight">
          <Digits trace={trace} digits={step.digits} label="The decisions that are fixed at this step" />
          <p class="callout search-verdict" role="status">
            {verdictInWords(step, props)} {isLast && <strong>{ending}</strong>}
          </p>
          <SearchTree {...props} count={index + 1} />
          <Key items={KEY} />
        </div>
      </Diagram>
      <Stats
        items={[
          { label: "Branches looked at", value: formatNumber(index + 1), note: `for ${formatNumber(2 ** open)} plans` },
          { label: "Best so far", value: step.best === undefined ? "None yet" : format.money(step.best) },
        ]}
      />
    </>
  );
}
