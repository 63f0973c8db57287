import type { JSX } from "preact";
import { rowsAt } from "../../../wasm/case/edit.js";
import { formatCount, formatNumber } from "../../../wasm/case/format.js";
import type { Field } from "../../../wasm/engine/description.js";
import type { Case } from "../../../wasm/engine/types.js";
import { type Table, withRowAdded, withRowsMoved, withRowsRemoved } from "../../kit/table-edits.js";
import { Icon, IconButton } from "../../kit/ui/icon.js";
import { notify } from "../../state/notices.js";
import { currentCase, editCase, offerUndo, opening } from "../../state/open-case.js";
import { blockOf, type Selection, single } from "./selection.js";

interface GridBarProps {
  table: Table;
  count: number;
  /** Absent until the user has been in the grid. */
  selection?: Selection;
  select(selection: Selection, takeFocus: boolean): void;
}

const rowNoun = (field: Field): string => (field.rowLabel ?? "row").toLowerCase();

/** False, with a notice, if the table is full. `finish` makes further changes in the same step of undo. */
export function addRow(table: Table, at: number, finish = (theCase: Case): Case => theCase): boolean {
  const most = table.field.maxCount ?? 0;
  if (rowsAt(currentCase.peek(), table.pointer).length >= most) {
    notify({ problem: true, text: `The limit is ${formatNumber(most)} rows.` });
    return false;
  }
  editCase((theCase) => {
    const added = withRowAdded(table, theCase, at);
    return finish(opening.peek()?.page.afterAdding?.(added, table.pointer, at) ?? added);
  });
  return true;
}

/** Adds, moves and removes rows. */
export function GridBar({ table, count, selection, select }: GridBarProps): JSX.Element {
  const block = selection && count > 0 ? blockOf(selection) : undefined;

  function add(): void {
    const at = block ? block.top + block.rows : count;
    if (addRow(table, at)) select(single({ row: at, column: 0 }), true);
  }

  function move(by: number): void {
    if (!block || !selection) return;
    editCase((theCase) => withRowsMoved(table, theCase, block.top, block.rows, by));
    const { focus, corner } = selection;
    select({ focus: { ...focus, row: focus.row + by }, corner: { ...corner, row: corner.row + by } }, false);
  }

  function remove(): void {
    if (!block) return;
    editCase((theCase) => {
      const left = withRowsRemoved(table, theCase, block.top, block.rows);
      return opening.peek()?.page.afterRemoval?.(left, theCase) ?? left;
    });
    select(single({ row: block.top, column: block.left }), false);
    const isReferredTo = table.model.inputs.fields.some((other) =>
      other.fields.some(({ source }) => source === table.field.key),
    );
    offerUndo(`Removed ${formatCount(block.rows, "row")}${isReferredTo ? ", and what referred to it" : ""}.`);
  }

  return (
    <div class="grid-bar">
      <button type="button" class="quiet" onClick={add}>
        <Icon name="plus" /> Add {rowNoun(table.field)}
      </button>
      <IconButton icon="raise" label="Move row up" disabled={!block || block.top === 0} onClick={() => move(-1)} />
      <IconButton
        icon="lower"
        label="Move row down"
        disabled={!block || block.top + block.rows >= count}
        onClick={() => move(1)}
      />
      <IconButton icon="trash" label="Remove row" disabled={!block} onClick={remove} />
    </div>
  );
}
