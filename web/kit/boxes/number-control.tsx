import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Field } from "../../../wasm/engine/description.js";
import { TypedInput } from "./typed-input.js";

interface NumberControlProps {
  label: string;
  field?: Partial<Field>;
  value: number;
  disabled?: boolean;
  onValue(value: number): void;
}

/** A labelled number that is not part of the case. Text that is no number, or out of range, is marked and not passed on. */
export function NumberControl({
  label,
  field: rules,
  value,
  disabled = false,
  onValue,
}: NumberControlProps): JSX.Element {
  const field: Field = { key: "", kind: "number", label, required: true, fields: [], ...rules, default: undefined };
  const [refused, setRefused] = useState<{ typed: unknown; over: number }>();
  const isRefused = refused?.over === value;
  const fits = (typed: unknown): typed is number =>
    typeof typed === "number" &&
    (field.minExcluded ? typed > (field.min ?? 0) : typed >= (field.min ?? -Infinity)) &&
    (field.maxExcluded ? typed < (field.max ?? 0) : typed <= (field.max ?? Infinity)) &&
    (field.kind !== "integer" || Number.isInteger(typed));
  return (
    <label class="control" onFocusOut={() => setRefused(undefined)}>
      <span>{label}</span>
      <TypedInput
        field={field}
        value={isRefused ? refused.typed : value}
        disabled={disabled}
        aria-invalid={isRefused}
        onValue={(typed) => {
          setRefused(fits(typed) ? undefined : { typed, over: value });
          if (fits(typed)) onValue(typed);
        }}
      />
    </label>
  );
}
