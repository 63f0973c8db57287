import type { JSX } from "preact";
import { NumberControl } from "../boxes/number-control.js";
import { PlanCount } from "../boxes/plan-count.js";
import { isGiven, setPlan } from "../model.js";
import { type CountingPlan, fitted, formOf, naivePlan } from "./buildable.js";
import { factsOf, mostUnitsOf } from "./facts.js";
import type { Props } from "./plans.js";
import { measures } from "./words.js";

const SIZE_LABEL = "Your sample size (n)";
const MOST_DEFECTS = 1e6;

/** Where the sliders end: a few times what the usual risks need, and not taken from the best plan, which it would give away. */
function reachOf({ theCase }: Props): { units: number; found: number } {
  const { acceptableQuality: good = 0, rejectableQuality: bad } = factsOf(theCase);
  const lotSize = mostUnitsOf(theCase);
  if (bad === undefined) return { units: Math.min(lotSize, 500), found: 30 };
  const units = Math.min(lotSize, Math.max(Number(((16 * bad) / (bad - good) / (bad - good)).toPrecision(1)), 10));
  return { units, found: Math.ceil((units * (good + bad)) / 2) };
}

function Counts({ shown, ...props }: Props & { shown: CountingPlan }): JSX.Element {
  const { theCase, model, best, own } = props;
  const lotSize = mostUnitsOf(theCase);
  const { sampleSize: n, acceptanceNumber: c, secondSampleSize: n2 = 0, secondAcceptanceNumber: c2 = 0 } = shown;
  const asked = formOf(theCase);
  // A double plan of the user's own stays one, whatever the case asks for.
  const form = { ...asked, isDouble: asked.isDouble || n2 > 0 };
  const reach = reachOf(props);
  const countsDefects = (best ?? own)?.details.countsDefects;
  const mostIn = (units: number): number => (countsDefects ? MOST_DEFECTS : units);
  const count = (part: keyof CountingPlan, label: string, min: number, max: number): JSX.Element => (
    <PlanCount
      part={part}
      label={label}
      value={shown[part] ?? min}
      min={min}
      max={max}
      reach={part === "sampleSize" || part === "secondSampleSize" ? reach.units : reach.found}
      onValue={(value) => setPlan(fitted({ ...shown, [part]: value }, form, lotSize), part)}
    />
  );
  const mayInspectNothing = model.plan.fields.find(({ key }) => key === "sampleSize")?.min === 0 && c === 0 && n2 === 0;
  return (
    <>
      {count("sampleSize", SIZE_LABEL, mayInspectNothing ? 0 : countsDefects ? 1 : c + 1, lotSize)}
      {count(
        "acceptanceNumber",
        `${countsDefects ? "Defects" : "Defectives"} allowed (c)`,
        0,
        mostIn(Math.max(n - 1, 0)),
      )}
      {form.isDouble && count("secondSampleSize", "Second sample (n₂)", asked.isDouble ? 0 : 1, lotSize - n)}
      {n2 > 0 && count("secondAcceptanceNumber", "Allowed in both (c₂)", c, mostIn(n + n2 - 1))}
      {n2 > 0 && count("rejectionNumber", "Reject the first at (r)", c + 2, mostIn(n + n2))}
      {form.hasGap && n2 === 0 && count("rejectionNumber", "Reject at (r)", c + 1, mostIn(n))}
      {form.hasGap && n2 > 0 && count("secondRejectionNumber", "Reject both at (r₂)", c2 + 1, mostIn(n + n2))}
    </>
  );
}

/** The numbers of the user's own plan, which starts from the one on show. */
export function PlanControls(props: Props): JSX.Element {
  const shown = props.plan ?? props.best?.plan ?? naivePlan(props.theCase);
  const lotSize = mostUnitsOf(props.theCase);
  return (
    <div class="plan-controls screen-only">
      {measures(shown) ? (
        <>
          <PlanCount
            part="sampleSize"
            label={SIZE_LABEL}
            value={shown.sampleSize}
            min={2}
            max={lotSize}
            reach={Math.min(lotSize, 300)}
            onValue={(sampleSize) => setPlan({ ...shown, sampleSize }, "sampleSize")}
          />
          <NumberControl
            label="Your critical distance (k)"
            field={{ min: -1000, max: 1000 }}
            value={shown.criticalDistance}
            disabled={isGiven("criticalDistance")}
            onValue={(criticalDistance) => setPlan({ ...shown, criticalDistance }, "criticalDistance")}
          />
        </>
      ) : (
        <Counts {...props} shown={shown} />
      )}
    </div>
  );
}
