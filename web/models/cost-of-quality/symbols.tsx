// The decisions as the paper writes them: y for a checkpoint, x for a prevention.
import type { JSX } from "preact";
import type { StudyAnswer } from "../../../wasm/engine/core.js";
import type { Plan } from "../../../wasm/engine/types.js";
import type { PictureProps } from "../../kit/model.js";
import type { Id } from "./plans.js";

export type Trace = StudyAnswer<Id, "trace">;
export type StageProps = PictureProps<Id> & { trace: Trace };

/** A decision's letter, and its number among those of its kind. */
export function symbolOf({ decisions }: Trace, decision: number): [string, number] {
  const checkpoints = decisions.filter(({ prevents }) => !prevents).length;
  return decision < checkpoints ? ["y", decision + 1] : ["x", decision - checkpoints + 1];
}

export function Variable({ trace, decision }: { trace: Trace; decision: number }): JSX.Element {
  const [letter, number] = symbolOf(trace, decision);
  return (
    <>
      <i>{letter}</i>
      <sub>{number}</sub>
    </>
  );
}

/** In a product, a prevention enters as 1 − x. */
export const Factor = (props: { trace: Trace; decision: number }): JSX.Element =>
  props.trace.decisions[props.decision]?.prevents ? (
    <>
      (1 − <Variable {...props} />)
    </>
  ) : (
    <Variable {...props} />
  );

export const digitsOf = ({ decisions }: Trace, plan: Plan<Id> | undefined): string =>
  decisions
    .map(({ name, prevents }) => ((prevents ? plan?.prevent : plan?.inspect)?.includes(name) ? "1" : "0"))
    .join("");

interface DigitsProps {
  trace: Trace;
  /** "1", "0", or "-" for an open decision. */
  digits: string;
  label: string;
  onToggle?(decision: number): void;
}

/** Every decision with its symbol and its value. */
export const Digits = ({ trace, digits, label, onToggle }: DigitsProps): JSX.Element => (
  <ol class="decisions" aria-label={label}>
    {trace.decisions.map(({ name, prevents }, decision) => {
      const digit = digits[decision];
      const contents = (
        <>
          <strong>
            <Variable trace={trace} decision={decision} /> = {digit === "-" ? "?" : digit}
          </strong>
          {prevents ? `Prevent ${name}` : name}
        </>
      );
      return (
        <li key={decision} class={digit === "1" ? "chosen" : digit === "-" ? "open" : ""}>
          {onToggle ? (
            <button type="button" aria-pressed={digit === "1"} onClick={() => onToggle(decision)}>
              {contents}
            </button>
          ) : (
            <span>{contents}</span>
          )}
        </li>
      );
    })}
  </ol>
);
