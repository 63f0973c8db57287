import type { JSX } from "preact";
import { formatNumber, formatPercent } from "../../../wasm/case/format.js";
import { type Column, DataTable } from "../ui/data-table.js";
import type { Facts } from "./facts.js";
import { type AnyPlan, type Figures, shortly } from "./words.js";

export interface PlanRow {
  name: string;
  plan: AnyPlan;
  figures: Figures;
  meetsLimits?: boolean | undefined;
  cost?: string | undefined;
}

interface PlanTableProps {
  label: string;
  facts: Facts;
  rows: PlanRow[];
  costLabel?: string;
}

/** Plans of any kind with the risks that they really achieve. A column that no plan has is left out. */
export function PlanTable({ label, facts, rows, costLabel = "" }: PlanTableProps): JSX.Element {
  const { producerRisk, consumerRisk } = facts;
  const limit = (risk: number | undefined): string => (risk === undefined ? "" : ` (limit ${formatPercent(risk)})`);
  const units = (count: number): string => formatNumber(count, 3);
  const figure = (
    title: string,
    key: Exclude<keyof Figures, "countsDefects">,
    show: (value: number) => string = formatPercent,
  ): Column<PlanRow>[] =>
    rows.some(({ figures }) => figures[key] !== undefined)
      ? [
          {
            label: title,
            numeric: true,
            cell: ({ figures: { [key]: value } }) => (value === undefined ? "" : show(value)),
          },
        ]
      : [];
  const hasPoints = producerRisk !== undefined || consumerRisk !== undefined;
  const columns: Column<PlanRow>[] = [
    {
      label: "Plan",
      cell: ({ name, plan }) => (
        <>
          {name}
          {name !== shortly(plan) && <small class="plan-numbers">{shortly(plan)}</small>}
        </>
      ),
    },
    ...(rows.some(({ cost }) => cost) ? [{ label: costLabel, numeric: true, cell: ({ cost }: PlanRow) => cost }] : []),
    ...(hasPoints
      ? [
          ...figure(`Good lots rejected${limit(producerRisk)}`, "rejectAtAcceptable"),
          ...figure(`Bad lots accepted${limit(consumerRisk)}`, "acceptAtRejectable"),
          { label: "Keeps the limits", cell: ({ meetsLimits = true }: PlanRow) => (meetsLimits ? "Yes" : "No") },
        ]
      : [
          ...figure("95% pass at", "rateAccepted95"),
          ...figure("Half pass at", "rateAccepted50"),
          ...figure("10% pass at", "rateAccepted10"),
        ]),
    ...figure("Worst outgoing quality (AOQL)", "aoql"),
    ...(hasPoints ? figure("Inspected per good lot (ATI)", "inspectedAtAcceptable", units) : []),
  ];
  return <DataTable label={label} columns={columns} rows={rows} highlight={(row) => row === rows[0]} />;
}
