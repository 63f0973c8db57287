import type { JSX } from "preact";
import { formatNumber } from "../../../wasm/case/format.js";
import { endGesture, isGiven } from "../../state/open-case.js";
import { NumberControl } from "./number-control.js";
import "./plan-count.css";

interface PlanCountProps {
  /** Its key in the plan. */
  part: string;
  label: string;
  value: number;
  min: number;
  max: number;
  /** Where the slider ends. Larger values can be typed. */
  reach: number;
  onValue(value: number): void;
}

/** A whole number of the user's own plan, to type or to slide. Several go in a `plan-controls` block. */
export const PlanCount = ({ part, label, value, min, max, reach, onValue }: PlanCountProps): JSX.Element => (
  <div class="plan-count">
    <NumberControl
      label={label}
      field={{ kind: "integer", min, max }}
      value={value}
      disabled={isGiven(part)}
      onValue={onValue}
    />
    <input
      type="range"
      aria-label={`${label}, slider`}
      aria-valuetext={formatNumber(value)}
      min={0}
      max={reach}
      value={value}
      disabled={isGiven(part)}
      onInput={({ currentTarget }) => {
        const allowed = Math.min(Math.max(currentTarget.valueAsNumber, min), max);
        currentTarget.valueAsNumber = allowed;
        onValue(allowed);
      }}
      onChange={endGesture}
    />
  </div>
);
