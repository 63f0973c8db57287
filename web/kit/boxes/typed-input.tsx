import { signal } from "@preact/signals";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { isNumeric } from "../../../wasm/case/edit.js";
import { calendarNote, shownTimeUnit, timePower } from "../../../wasm/case/units.js";
import type { Field } from "../../../wasm/engine/description.js";
import { type RateScale, readBox, readText, scaleFor, signOf, textOf } from "../../state/box-text.js";
import { endGesture } from "../../state/open-case.js";
import { format } from "../../state/shown.js";
import { adoptTypedUnit } from "./typed-unit.js";

/** What ties a box to its label, its error and its place in a grid. */
export interface BoxAttributes {
  id?: string;
  tabIndex?: number;
  disabled?: boolean;
  "aria-label"?: string;
  "aria-invalid"?: boolean;
  "aria-describedby"?: string;
  "data-pointer"?: string;
  "data-unfilled"?: boolean;
}

interface TypedInputProps extends BoxAttributes {
  field: Field;
  value: unknown;
  /** For a rate: what its column counts in. By default, what suits the value. */
  scale?: RateScale | undefined;
  /** `outOf` comes with a rate that was typed as a count. */
  onValue(value: unknown, outOf?: number): void;
}

/** How the text in the focused box was understood, where that is more than its digits. */
export const echo = signal<{ pointer: string | undefined; text: string } | undefined>(undefined);

function echoOf(field: Field, text: string, scale: RateScale): string | undefined {
  const reading = isNumeric(field) ? readBox(field, text, scale) : undefined;
  if (!reading || !("form" in reading)) return undefined;
  const { units, unit } = format.peek();
  const calendar = calendarNote(
    [reading.timeUnit ?? shownTimeUnit(field.unit, units), shownTimeUnit(field.unit, units)],
    units,
  );
  return `Read as ${`${textOf(field, reading.value, { scale })} ${unit(field.unit)}`.trim()}${calendar}.`;
}

/** A box that reports each keystroke's value, and keeps the user's own spelling of it until they leave. */
export function TypedInput({ field, value, scale: shared, onValue, ...attributes }: TypedInputProps): JSX.Element {
  const [kept, setDraft] = useState<{ text: string; value: unknown; scale: RateScale }>();
  const draft = kept && Object.is(kept.value, value) ? kept : undefined;
  // A rate goes on meaning what its box showed when the typing began, however small its first digits make it.
  const scale = draft?.scale ?? shared ?? scaleFor([value ?? field.default]);
  const text = draft?.text ?? textOf(field, value, { scale });
  return (
    <input
      {...attributes}
      type="text"
      class={isNumeric(field) ? "numeric" : ""}
      // A phone's number pad has no minus, colon or letters.
      inputMode={(field.min ?? -1) >= 0 && timePower(field.unit) === 0 ? "decimal" : undefined}
      autocomplete="off"
      spellcheck={false}
      placeholder={textOf(field, field.default, { scale })}
      data-sign={
        field.kind === "probability" && /^[\d.,\s]*$/.test(text) && (text || field.default === undefined)
          ? signOf(scale)
          : undefined
      }
      value={text}
      onInput={(event) => {
        const typed = event.currentTarget.value;
        const [next, said] = [readText(field, typed, scale), echoOf(field, typed, scale)];
        setDraft({ text: typed, value: next, scale });
        echo.value = said ? { pointer: attributes["data-pointer"], text: said } : undefined;
        const reading = field.kind === "probability" ? readBox(field, typed, scale) : {};
        onValue(next, "outOf" in reading ? (reading.outOf as number) : undefined);
      }}
      onBlur={() => {
        // A sketch's box has its cell's pointer after a prefix.
        if (draft) adoptTypedUnit(attributes["data-pointer"]?.replace(/^\w+:/, "") ?? "", field, draft.text);
        setDraft(undefined);
        echo.value = undefined;
        endGesture();
      }}
    />
  );
}

interface PickerProps extends BoxAttributes {
  options: { key: string; label: string }[];
  value: unknown;
  /** The label for no value, where that is a choice. */
  none?: string;
  onValue(key: string | undefined): void;
}

/** A list to pick from. A value that is not on the list stays visible, so that its error makes sense. */
export function Picker({ options, value, none, onValue, ...attributes }: PickerProps): JSX.Element {
  const chosen = textOf({ kind: "text" }, value);
  const isListed = options.some(({ key }) => key === chosen);
  return (
    <select
      {...attributes}
      value={chosen}
      onChange={(event) => {
        onValue(event.currentTarget.value || undefined);
        endGesture();
      }}
    >
      {none !== undefined && <option value="">{none}</option>}
      {!isListed && (chosen !== "" || none === undefined) && <option value={chosen}>{chosen || "Choose…"}</option>}
      {options.map(({ key, label }) => (
        <option key={key} value={key}>
          {label}
        </option>
      ))}
    </select>
  );
}
