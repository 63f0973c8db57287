import type { ComponentChildren, JSX } from "preact";
import { useState } from "preact/hooks";
import { isNumeric, type Row } from "../../../wasm/case/edit.js";
import { type Format, formatNumber } from "../../../wasm/case/format.js";
import type { Field } from "../../../wasm/engine/description.js";
import { view } from "../../state/view.js";
import { firstRowAt, WindowedRows } from "./windowed-rows.js";

const MOST_PRINTED_ROWS = 300;
const MOST_UNWINDOWED_ROWS = 40;

export interface Column<R> {
  label: string;
  numeric?: boolean;
  /** Its cells are sentences, which take the spare width, and on a phone a line of their own. */
  wordy?: boolean;
  cell(row: R): ComponentChildren;
}

const classOf = ({ numeric, wordy }: Column<never>): string => (numeric ? "numeric" : wordy ? "wordy" : "");

interface DataTableProps<R> {
  /** Names the table for screen readers. */
  label: string;
  columns: Column<R>[];
  rows: readonly R[];
  /** Rows to pick out, such as those in the plan. */
  highlight?(row: R): boolean;
}

/** A read-only table of any length. The first column heads its row. */
export function DataTable<R>({ label, columns, rows, highlight }: DataTableProps<R>): JSX.Element {
  const [first, setFirst] = useState(0);
  const printing = view.value.mode === "report";
  const windowed = !printing && rows.length > MOST_UNWINDOWED_ROWS;
  const rowAt = (index: number): JSX.Element => {
    const row = rows[index] as R;
    return (
      <tr key={index} aria-rowindex={index + 2} class={highlight?.(row) ? "highlight" : ""}>
        {columns.map((column, at) => {
          const Cell = at === 0 ? "th" : "td";
          return (
            <Cell key={column.label} scope={at === 0 ? "row" : undefined} class={classOf(column)}>
              {column.cell(row)}
            </Cell>
          );
        })}
      </tr>
    );
  };
  return (
    // biome-ignore lint/a11y/useSemanticElements: a scrolling box, which a fieldset cannot be everywhere
    <div
      class={`data-table ${windowed ? "windowed" : ""}`}
      role="group"
      aria-label={label}
      // biome-ignore lint/a11y/noNoninteractiveTabindex: what scrolls must be reachable by keyboard
      tabIndex={0}
      onScroll={(event) => setFirst(firstRowAt(event.currentTarget.scrollTop))}
    >
      <table aria-label={label} aria-rowcount={rows.length + 1}>
        <thead>
          <tr aria-rowindex={1}>
            {columns.map((column) => (
              <th key={column.label} scope="col" class={classOf(column)}>
                {column.label}
              </th>
            ))}
          </tr>
        </thead>
        {windowed ? (
          <WindowedRows count={rows.length} first={first} columns={columns.length} row={rowAt} />
        ) : (
          <tbody>{rows.slice(0, MOST_PRINTED_ROWS).map((_, index) => rowAt(index))}</tbody>
        )}
      </table>
      {printing && rows.length > MOST_PRINTED_ROWS && (
        <p class="muted">
          The first {MOST_PRINTED_ROWS} of {formatNumber(rows.length)} rows. The exported workbook has them all.
        </p>
      )}
    </div>
  );
}

/** The columns of a described table, or those of them named in `keys`, less any that no row has a value for. */
export function describedColumns<R extends object>(
  table: Field | undefined,
  rows: readonly R[],
  format: Format,
  keys?: string[],
): Column<R>[] {
  const all = table?.fields ?? [];
  return (keys?.flatMap((key) => all.filter((field) => field.key === key)) ?? all)
    .filter((field) => rows.some((row) => (row as Row)[field.key] !== undefined))
    .map((field) => ({
      label: format.titled(field.label, field.unit),
      numeric: isNumeric(field),
      cell: (row) => format.cell(field, (row as Row)[field.key]),
    }));
}

interface DescribedTableProps<R> extends Pick<DataTableProps<R>, "rows" | "highlight"> {
  /** The group that holds the table, such as `model.details`, and the table's key in it. */
  group: Field;
  table: string;
  format: Format;
  keys?: string[];
  title?: string;
}

/** A titled table whose headers, units and formats come from the core's description. */
export function DescribedTable<R extends object>(props: DescribedTableProps<R>): JSX.Element {
  const field = props.group.fields.find(({ key }) => key === props.table);
  const title = props.title ?? field?.label ?? "";
  const columns = describedColumns(field, props.rows, props.format, props.keys);
  return (
    <div class="card">
      <h2>{title}</h2>
      <DataTable label={title} columns={columns} rows={props.rows} highlight={props.highlight} />
    </div>
  );
}
