// Records that give a distribution: a downtime log, and a history of lots.
import type { Layout, Slot } from "../../case/layout.js";
import type { Source } from "../source.js";
import { type Entry, headerOf, noteRowsLeftOut, numbersOf, type Table } from "../table.js";
import { complement } from "./conversions.js";
import { countsOf } from "./counts.js";
import { readDowntime } from "./downtime.js";
import { hasCounts } from "./stand-ins.js";
import { extra } from "./words/common.js";

/** The recorded values of one input that is a distribution. */
export interface Records {
  /** The key of that input. */
  key: string;
  values: number[];
  /** For defect rates: the size of each lot's sample, if it is known. */
  inspected?: number[];
}

const LOGS = [
  { key: "downtime", label: "Downtime log", fills: "timeToRepair" },
  { key: "lots", label: "Lot history", fills: "defectRate" },
].map(({ key, label, fills }) => ({ fills, slot: { id: key, pointer: "", label, field: extra(key, "table", label) } }));

/** The logs that a model can take, as tables with none but the trade's columns. */
export const logsOf = ({ model }: Layout): Slot[] =>
  LOGS.filter(({ fills }) => model.inputs.fields.some(({ key, kind }) => key === fills && kind === "variant")).map(
    ({ slot }) => slot,
  );

export const isLog = (slot: Slot): boolean => LOGS.some((log) => log.slot === slot);

/** Whether columns with these keys are enough for the log. */
export function makesLog({ id }: Slot, keys: Set<string>): boolean {
  if (id === "lots") return hasCounts(keys) || keys.has("defectRate") || keys.has("yield");
  return keys.has("downtime") || keys.has("uptime") || (keys.has("start") && keys.has("end"));
}

function readLots(source: Source, table: Table): Records[] {
  const { entries, keys } = table;
  if (!hasCounts(keys) && !keys.has("inspected")) {
    if (keys.has("yield"))
      source.interview.changes.push(`${headerOf(table, "yield")} is turned into a defect rate: 100% less the yield.`);
    return [
      {
        key: "defectRate",
        values: keys.has("defectRate") ? numbersOf(entries, "defectRate") : numbersOf(entries, "yield").map(complement),
      },
    ];
  }
  const found = countsOf(source, table);
  const isEmpty = (entry: Entry) => (found.get(entry)?.inspected ?? (keys.has("defectType") ? 1 : 0)) === 0;
  noteRowsLeftOut(source, entries.filter(isEmpty), "no units inspected");
  const counts = [...found.values()].filter(({ inspected }) => inspected > 0);
  return [
    {
      key: "defectRate",
      values: counts.map((lot) => lot.defective / lot.inspected),
      inspected: counts.map((lot) => lot.inspected),
    },
  ];
}

export function readLog(source: Source, table: Table): Records[] {
  const records = (table.slot.id === "lots" ? readLots : readDowntime)(source, table).filter(
    ({ values }) => values.length > 0,
  );
  if (records.length === 0) {
    const needs =
      table.slot.id === "lots"
        ? "each lot's counts of inspected and defective units, or its defect rate"
        : "when each stop began and ended, or how long the machine was up and down";
    source.interview.problems.push({
      place: source.sheet.name,
      message: `A ${table.slot.label.toLowerCase()} needs ${needs}.`,
    });
  }
  return records;
}
