import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { fieldsTo, rowsAt } from "../../../wasm/case/edit.js";
import { rowName } from "../../../wasm/case/row-name.js";
import { NumberControl } from "../../kit/boxes/number-control.js";
import { Picker } from "../../kit/boxes/typed-input.js";
import { columnOf, type Parameter, parameterAt, parametersOf } from "../../kit/parameters.js";
import type { CaseProps } from "../../state/contract.js";
import type { Span } from "../../state/view.js";

const ROW = /\/(\d+|\*)\//;

interface ParameterPickerProps extends CaseProps {
  pointer: string;
  /** Leaves out whole columns. */
  cellsOnly?: boolean;
  onPick(parameter: Parameter): void;
}

/** Picks an input, and for one in a table its row. */
export function ParameterPicker({ pointer, cellsOnly, onPick, ...props }: ParameterPickerProps): JSX.Element {
  const { theCase, model } = props;
  const column = columnOf(pointer);
  const inputs = useMemo(() => {
    const keys = new Set([...parametersOf(props).map((parameter) => columnOf(parameter.pointer)), column]);
    return [...keys].map((key) => {
      const labels = fieldsTo(model, theCase, key).map(({ label }) => label);
      return { key, label: labels.slice(1).slice(-2).join(": ") };
    });
  }, [theCase.inputs, column]);

  const table = fieldsTo(model, theCase, column).find(({ kind }) => kind === "table");
  const rowsOf = (key: string) => rowsAt(theCase, key.split("/*/")[0] ?? "");
  const rows = table ? rowsOf(column).map((row, at) => ({ key: `${at}`, label: rowName(table, row, at) })) : [];
  const pick = (key: string | undefined, row = "0"): void => {
    const parameter = parameterAt(props, key?.replace("*", row) ?? "");
    if (parameter) onPick(parameter);
  };
  return (
    <>
      <label class="control">
        <span>Input</span>
        <Picker
          options={inputs}
          value={column}
          onValue={(key = "") => pick(key, cellsOnly || rowsOf(key).length < 2 ? "0" : "*")}
        />
      </label>
      {table && rows.length > 1 && (
        <label class="control">
          <span>Of</span>
          <Picker
            options={cellsOnly ? rows : [{ key: "*", label: "All, by a factor" }, ...rows]}
            value={ROW.exec(pointer)?.[1]}
            onValue={(row) => pick(column, row)}
          />
        </label>
      )}
    </>
  );
}

export function SpanInputs(props: { parameter: Parameter; span: Span; onChange(span: Span): void }): JSX.Element {
  const { parameter, span, onChange } = props;
  return (
    <div class="row">
      <NumberControl
        label="From"
        field={parameter.field}
        value={span.from}
        onValue={(from) => onChange({ ...span, from })}
      />
      <NumberControl label="To" field={parameter.field} value={span.to} onValue={(to) => onChange({ ...span, to })} />
    </div>
  );
}
