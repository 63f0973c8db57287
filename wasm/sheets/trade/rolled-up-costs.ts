import { quoted } from "../sheet.js";
import type { Source } from "../source.js";
import { headerOf, type Table } from "../table.js";
import type { Bill } from "./bill.js";

/** A costed bill often gives each assembly the cost of its parts too, where the model wants only what it adds. */
export function withoutRolledUpCosts({ interview, sheet }: Source, table: Table, { operations, flows }: Bill): void {
  const costs = new Map(operations.map(({ values }) => [values.name, values.unitCost]));
  const inParts = new Map<unknown, number>();
  for (const { values } of flows)
    inParts.set(
      values.to,
      (inParts.get(values.to) ?? 0) + Number(costs.get(values.from)) * Number(values.quantity ?? 1),
    );
  const added = [...inParts].map(([name, cost]) => Number(costs.get(name)) - cost);
  const ROUNDING = 0.011;
  if (
    added.length === 0 ||
    !added.every((cost) => cost > -ROUNDING) ||
    ![...inParts.values()].every((cost) => cost > 0)
  )
    return;
  const text = `In ${quoted(sheet.name)}, every assembly costs at least as much as its parts. Does ${headerOf(table, "unitCost")} include them?`;
  const options = [
    { value: "total", label: "Yes: take the parts' cost off" },
    { value: "added", label: "No: it is only what the step adds" },
  ];
  const likely = added.every((cost) => cost < ROUNDING)
    ? "total"
    : interview.isLive && !table.isWhole
      ? undefined
      : "added";
  if (interview.ask({ topic: "meaning", subject: `${table.slot.id}.unitCost`, text, options }, likely) !== "total")
    return;
  for (const { values } of operations.filter(({ values }) => inParts.has(values.name))) {
    values.unitCost = Math.max(0, Number((Number(values.unitCost) - (inParts.get(values.name) ?? 0)).toFixed(10)));
  }
  interview.changes.push("The cost of each assembly's parts is taken off its own.");
}
