import type { JSX } from "preact";

interface TextControlProps {
  label: string;
  value: string;
  maxLength: number;
  /** For more than one line. */
  rows?: number;
  placeholder?: string;
  onValue(value: string): void;
}

/** A labelled text that is not part of the case. */
export function TextControl({ label, rows, onValue, ...attributes }: TextControlProps): JSX.Element {
  const onInput = (event: { currentTarget: { value: string } }): void => onValue(event.currentTarget.value);
  return (
    // biome-ignore lint/a11y/noLabelWithoutControl: either branch is the control
    <label class="control">
      <span>{label}</span>
      {rows ? (
        <textarea rows={rows} {...attributes} onInput={onInput} />
      ) : (
        <input type="text" {...attributes} onInput={onInput} />
      )}
    </label>
  );
}

export const Tick = (props: { label: string; isOn: boolean; onChange(isOn: boolean): void }): JSX.Element => (
  <label class="tick">
    <input type="checkbox" checked={props.isOn} onChange={(event) => props.onChange(event.currentTarget.checked)} />
    {props.label}
  </label>
);
