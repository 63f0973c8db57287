import type { JSX } from "preact";
import { formatNumber, formatPercent } from "../../../../wasm/case/format.js";
import { BarChart } from "../../../kit/charts/bar-chart.js";
import { formatObjective, objectiveField } from "../../../kit/objective.js";
import { DataTable } from "../../../kit/ui/data-table.js";
import { showDialog } from "../../../kit/ui/dialog.js";
import { Stats } from "../../../kit/ui/stats.js";
import type { ClassRecord } from "./export.js";
import { markOf } from "./findings.js";
import type { Marked, Marker } from "./marking.js";
import { gapInWords, PathDialog } from "./path-dialog.js";

const MOST_CHARTED = 8;

export function ClassFigures({ marked, setAside, mistakes }: ClassRecord): JSX.Element {
  const middle = marked[Math.floor(marked.length / 2)];
  const matches = marked.filter(({ gap }) => gap === 0).length;
  const damaged = setAside.filter(({ isDamaged }) => isDamaged).length;
  const charted = mistakes.slice(0, MOST_CHARTED);
  return (
    <>
      <Stats
        items={[
          { label: "Students", value: formatNumber(marked.length) },
          {
            label: "Found the best",
            value: formatNumber(matches),
            note: middle && formatPercent(matches / marked.length, 2),
          },
          { label: "Middle student's gap", value: middle?.gap === 0 ? "None" : middle ? gapInWords(middle) : "–" },
          {
            label: "Codes set aside",
            value: formatNumber(setAside.length),
            note: damaged > 0 ? `${formatNumber(damaged)} damaged` : undefined,
          },
        ]}
      />
      {charted.length > 0 && (
        <BarChart
          title="Which choices the class got wrong"
          caption={`Each plan is held against that student's best.${mistakes.length > charted.length ? ` These are the commonest of ${mistakes.length}; the workbook has them all.` : ""}`}
          categoryLabel="Choice"
          categories={charted.map(({ choice }) => choice)}
          axis={{ label: "Students", whole: true }}
          series={[{ label: "Students", tone: "own", values: charted.map(({ students }) => students) }]}
        />
      )}
    </>
  );
}

export function StudentTable({
  hidesNames,
  marker,
  ...record
}: ClassRecord & { hidesNames: boolean; marker: Marker }): JSX.Element {
  const { marked, zeroAt } = record;
  const rows = marked.map((row, at) => ({ row, title: hidesNames ? `Student ${at + 1}` : row.entry.name }));
  const column = (label: string, cell: (row: Marked) => string, numeric = true) => ({
    label,
    numeric,
    cell: ({ row }: { row: Marked }) => cell(row),
  });
  return (
    <DataTable<{ row: Marked; title: string }>
      label="Students"
      rows={rows}
      columns={[
        {
          label: "Student",
          cell: ({ row, title }) => (
            <button
              type="button"
              class="link"
              onClick={() => showDialog(<PathDialog {...record} {...{ title, row, marker }} />)}
            >
              {title}
            </button>
          ),
        },
        column("Mark", (row) => formatNumber(markOf(row, zeroAt))),
        column("Gap to the best", gapInWords),
        column(objectiveField(record).label, ({ objective }) =>
          objective === undefined ? "" : formatObjective(record, objective),
        ),
        column("Tries", ({ entry }) => formatNumber(entry.triesUsed)),
        ...(marked.some(({ remarks }) => remarks.length > 0)
          ? [column("Remarks", ({ remarks }) => remarks.join("; "), false)]
          : []),
      ]}
    />
  );
}

export const SetAsideTable = ({ setAside, hidesNames }: ClassRecord & { hidesNames: boolean }): JSX.Element => (
  <div class="card">
    <h2>Codes set aside</h2>
    <DataTable
      label="Codes set aside"
      rows={setAside}
      columns={[
        { label: "Why", cell: ({ reason }) => reason },
        { label: "Whose", cell: ({ whose }) => (hidesNames ? "Hidden" : whose) },
      ]}
    />
  </div>
);
