import type { JSX } from "preact";
import type { Field } from "../../../wasm/engine/description.js";
import { TypedInput } from "./typed-input.js";

interface FoundProps {
  label: string;
  field?: Partial<Field>;
  value: unknown;
  onValue(value: unknown): void;
}

/** A figure that is no part of the case, and may be empty. By default a count. */
export const Found = ({ label, field, ...input }: FoundProps): JSX.Element => (
  <label class="control">
    <span>{label}</span>
    <TypedInput
      field={{ key: label, kind: "integer", label, min: 0, required: true, fields: [], ...field }}
      {...input}
    />
  </label>
);
