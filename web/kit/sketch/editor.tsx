// The figures of the box that is picked in a sketch. They are the grid's own cells, under the same undo.

import type { JSX } from "preact";
import { rowsAt } from "../../../wasm/case/edit.js";
import { columnScale, signOf } from "../../state/box-text.js";
import type { CaseProps } from "../../state/contract.js";
import { editCase } from "../../state/open-case.js";
import { errors, faultOf, isUnfilled } from "../../state/places.js";
import { TypedInput } from "../boxes/typed-input.js";
import { type Table, withCells } from "../table-edits.js";

export function CellBox({
  table,
  row,
  column,
  theCase,
  format,
}: CaseProps & { table: Table; row: number; column: string }): JSX.Element | null {
  const field = table.field.fields.find(({ key }) => key === column);
  const pointer = `${table.pointer}/${row}/${column}`;
  if (!field) return null;
  // As the grid's column counts, so that a bare number means the same in both, and what the label says.
  const scale = field.kind === "probability" ? columnScale(theCase, table.pointer, column) : undefined;
  return (
    <label class={field.kind === "name" ? "control wide" : "control"}>
      <span>{field.kind === "name" ? "Name" : format.titled(field.label, scale ? signOf(scale) : field.unit)}</span>
      <TypedInput
        field={field}
        scale={scale}
        value={rowsAt(theCase, table.pointer)[row]?.[column]}
        data-pointer={`sketch:${pointer}`}
        {...faultOf(pointer)}
        onValue={(value, outOf) =>
          editCase((now) => withCells(table, now, [{ row, key: column, value, outOf }]), pointer)
        }
      />
    </label>
  );
}

/** What is wrong with a row, or missing from it, in a few words for its box and in full for its editor. */
export function lackOf({ field, pointer }: Table, row: number): { short: string; full?: string } | undefined {
  const error = errors.value.find(({ path }) => `${path}/`.startsWith(`${pointer}/${row}/`));
  if (!error) return undefined;
  const column = field.fields.find(({ key }) => error.path.endsWith(`/${key}`));
  if (column && isUnfilled(error.path)) return { short: `needs ${column.label.toLowerCase()}` };
  return { short: "needs mending", full: error.message };
}

/** Puts the caret in the name of the box that was just added, once it is drawn. */
export function focusName(button: EventTarget | null): void {
  const figure = (button as Element).closest("figure");
  requestAnimationFrame(() => {
    const box = figure?.querySelector<HTMLInputElement>(".sketch-editor input");
    box?.focus();
    box?.select();
  });
}
