import type { ComponentChildren, JSX } from "preact";
import { useState } from "preact/hooks";
import { formatCount, formatNumber } from "../../../wasm/case/format.js";
import { toggled } from "../../kit/charts/diagram.js";
import { setPlan } from "../../kit/model.js";
import { Stats } from "../../kit/ui/stats.js";
import { Stepper } from "../../kit/ui/stepper.js";
import { Digits, digitsOf, Factor, type StageProps, type Trace, Variable } from "./symbols.js";

type Term = Pick<Trace["terms"][number], "coefficient" | "factors">;

/** The plan under which the terms are shown: the user's own, which a press on a decision changes. */
function underPlan({ trace, plan, best }: StageProps) {
  const current = plan ?? best?.plan ?? {};
  const digits = digitsOf(trace, current);
  const factorIsOne = (decision: number): boolean => (digits[decision] === "1") !== trace.decisions[decision]?.prevents;
  function toggle(decision: number): void {
    const { name = "", prevents } = trace.decisions[decision] ?? {};
    const all = trace.decisions.filter((other) => other.prevents === prevents).map((other) => other.name);
    const key = prevents ? "prevent" : "inspect";
    setPlan({ ...current, [key]: toggled(all, current[key], name) });
  }
  return {
    digits,
    factorIsOne,
    counts: ({ factors }: Term): boolean => factors.every(factorIsOne),
    switches: (
      <Digits trace={trace} digits={digits} label="The plan: press a decision to change it" onToggle={toggle} />
    ),
  };
}

const Piece = (props: { coefficient: number; counts: boolean; children: ComponentChildren }): JSX.Element => (
  <li class={props.counts ? "counts" : ""}>
    {props.coefficient < 0 ? "−" : "+"} {formatNumber(Math.abs(props.coefficient))} {props.children}
  </li>
);

const Product = ({ trace, factors }: { trace: Trace; factors: number[] }): JSX.Element => (
  <>
    {factors.map((decision) => (
      <Factor key={decision} trace={trace} decision={decision} />
    ))}
  </>
);

/** The total cost, written out a failure at a time. */
export function Polynomial(props: StageProps): JSX.Element {
  const { trace, format } = props;
  const { digits, counts, switches } = underPlan(props);
  const failures = trace.decisions.flatMap(({ prevents }, decision) => (prevents ? decision : []));
  const [wanted, setWanted] = useState(0);
  const step = Math.min(wanted, failures.length);
  const failure = failures[step - 1];
  const terms = trace.terms.filter((term) => term.failure === failure);
  const written = trace.terms.filter((term) => term.failure <= (failure ?? -1));
  const outlays = trace.decisions.reduce(
    (sum, { outlay }, decision) => sum + (digits[decision] === "1" ? outlay : 0),
    0,
  );
  const sumOf = (some: Term[]): number => some.reduce((sum, term) => sum + (counts(term) ? term.coefficient : 0), 0);
  const seenBy = new Set(terms.flatMap(({ factors }) => factors.filter((decision) => decision !== failure))).size;
  return (
    <>
      <section class="card">
        <h2>The total cost as a polynomial</h2>
        <p class="caption">
          Each decision is 0 or 1; press one to change it. A term counts, and is marked, when all its factors are 1.
        </p>
        {switches}
        <Stepper step={step} count={failures.length + 1} onChange={setWanted} pace={2000} />
        <p class="callout" role="status">
          {failure === undefined
            ? "What is spent on checking and preventing is linear: each decision has its price."
            : `“${trace.decisions[failure]?.name}” costs nothing once it is fully prevented, and can be caught at ${formatCount(seenBy, "checkpoint")}. One that catches the share q lets 1 − q·y of it through. Multiplied out, that gives ${formatCount(terms.length, "term")}.`}
        </p>
        <ul class="terms" aria-label="The terms of this step">
          {failure === undefined
            ? trace.decisions.map(({ outlay }, decision) => (
                <Piece key={decision} coefficient={outlay} counts={digits[decision] === "1"}>
                  <Variable trace={trace} decision={decision} />
                </Piece>
              ))
            : terms.map((term) => (
                <Piece key={term.factors.join()} coefficient={term.coefficient} counts={counts(term)}>
                  <Product trace={trace} factors={term.factors} />
                </Piece>
              ))}
        </ul>
      </section>
      <Stats
        items={[
          { label: "This step, under the plan", value: format.money(failure === undefined ? outlays : sumOf(terms)) },
          {
            label: step === failures.length ? "The plan's cost" : "So far",
            value: format.money(outlays + sumOf(written)),
          },
          {
            label: "Terms",
            value: formatNumber(trace.decisions.length + written.length),
            note: `of ${formatNumber(trace.decisions.length + trace.terms.length)}`,
          },
        ]}
      />
    </>
  );
}

/** Glover and Woolsey's variable for each product, one at a time. */
export function Linearisation(props: StageProps): JSX.Element {
  const { trace } = props;
  const { factorIsOne, switches } = underPlan(props);
  const products = [
    ...new Map(
      trace.terms.flatMap(({ factors }) => (factors.length > 1 ? [[factors.join(), factors] as const] : [])),
    ).values(),
  ];
  const [wanted, setWanted] = useState(0);
  const step = Math.min(wanted, products.length - 1);
  const factors = products[step];
  if (!factors) return <p class="callout">No term multiplies two decisions, so this case is linear as it stands.</p>;
  const zero = factors.find((decision) => !factorIsOne(decision));
  const w = (
    <>
      <i>w</i>
      <sub>{step + 1}</sub>
    </>
  );
  return (
    <>
      <section class="card">
        <h2>A new variable for each product</h2>
        <p class="caption">
          A linear solver cannot multiply decisions. So each product becomes a variable from 0 to 1, and limits leave it
          only the product's value.
        </p>
        {switches}
        <Stepper step={step} count={products.length} onChange={setWanted} pace={1500} />
        <p class="stands-for">
          {w} stands for <Product trace={trace} factors={factors} />
        </p>
        <ul class="terms limits" aria-label="Its limits">
          {factors.map((decision) => (
            <li key={decision} class={factorIsOne(decision) ? "" : "counts"}>
              {w} ≤ <Factor trace={trace} decision={decision} />
            </li>
          ))}
          <li class={zero === undefined ? "counts" : ""}>
            {w} ≥{" "}
            {factors.map((decision, at) => (
              <span key={decision}>
                {at > 0 && " + "}
                <Factor trace={trace} decision={decision} />
              </span>
            ))}{" "}
            − {factors.length - 1}
          </li>
        </ul>
        <p class="callout" role="status">
          {zero === undefined ? (
            <>Under this plan every factor is 1, so the last limit lifts {w} to 1.</>
          ) : (
            <>
              Under this plan <Factor trace={trace} decision={zero} /> is 0, so its limit holds {w} down to 0.
            </>
          )}
        </p>
      </section>
      <Stats
        items={[
          { label: "Decisions", value: formatNumber(trace.decisions.length) },
          { label: "New variables", value: formatNumber(products.length) },
          { label: "New limits", value: formatNumber(products.reduce((sum, { length }) => sum + length + 1, 0)) },
        ]}
      />
    </>
  );
}
