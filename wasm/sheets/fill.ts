// Puts a sheet's table into the case, as whatever the trade means by its columns.
import { type Row, rowsAt } from "../case/edit.js";
import { columnsOf, type Slot } from "../case/layout.js";
import type { Draft, DraftRow } from "./draft.js";
import { Merge, type Mode } from "./merge.js";
import type { Source } from "./source.js";
import { type Entry, headerOf, type Table } from "./table.js";
import { fillParentsDown, isBill, readBill, withRepeatsAdded } from "./trade/bill.js";
import { convertEntries, inSequence } from "./trade/conversions.js";
import { countsOf, pooled, setRates, withEarlierCounts } from "./trade/counts.js";
import { isFmea, readFmea } from "./trade/fmea.js";
import { type Names, nameEntries } from "./trade/names.js";
import { hasCounts, isSupplied } from "./trade/stand-ins.js";

export interface Filling {
  /** Whether the sheet's rows took the place of the table's, or only changed some of their values. */
  replaces: boolean;
  /** Whether it describes a plant of its own, and not the one in the case. */
  standsAlone: boolean;
}

/** A sheet, and the table that was read from it. */
export interface Part {
  source: Source;
  table: Table;
}

const rowsFrom = ({ source, table }: Part, entries: Entry[]): DraftRow[] =>
  entries.map(({ row, values }) => ({
    values: Number(values.inspected) >= 1 ? { unitsInspected: values.inspected, ...values } : values,
    origins: [{ sheet: source.sheet.name, row, columns: table.columns }],
  }));

const mergeOf = (draft: Draft, part: Part, slot: Slot, entries: Entry[]) =>
  new Merge(draft, part.source, slot, rowsFrom(part, entries));

function fillBill(draft: Draft, part: Part, names: Names): Filling {
  const { source, table } = part;
  const [flows, products] = [draft.table("flows"), draft.table("products")];
  const sold = new Set(rowsAt(draft.theCase, products.pointer).map(({ operation }) => String(operation)));
  const wired = new Set(rowsAt(draft.theCase, flows.pointer).flatMap(({ from, to }) => [from, to]));
  if (hasCounts(table.keys)) {
    setRates(source, table, countsOf(source, table));
    source.interview.changes.push(`Defect rates are worked out from the counts beside ${headerOf(table, "name")}.`);
  }
  convertEntries(source, table, table.entries);
  const bill = readBill(source, table, names, { operations: draft.namesIn(table.slot.id), products: sold });

  // The bill takes the place of the old structure. A product that was no part of that structure stays.
  const isApart = (name: unknown) => !table.isWhole && sold.has(name as string) && !wired.has(name);
  const operations = mergeOf(draft, part, table.slot, bill.operations);
  operations.apply(
    table.isWhole && operations.chooseMode(true, true) === "replace" ? "replace" : "rebuild",
    ({ name }) => isApart(name),
  );
  mergeOf(draft, part, flows, bill.flows).apply(
    table.keys.has("quantity") || table.keys.has("totalQuantity") ? "replace" : "rebuild",
  );
  const known = draft.namesIn(table.slot.id);
  const tops = bill.products.map((operation): DraftRow => ({ values: { operation }, origins: [] }));
  new Merge(draft, source, products, tops).apply(
    "rebuild",
    ({ operation }: Row) => known.find(operation) !== undefined,
  );
  return { replaces: true, standsAlone: true };
}

function fillFmea(draft: Draft, part: Part): Filling {
  const known = draft.namesIn(part.table.slot.id);
  const { failures = [], ...others } = readFmea(part.source, part.table);
  for (const { values } of failures) values.name = known.find(values.name) ?? values.name;
  const merge = mergeOf(draft, part, part.table.slot, failures);
  const mode = merge.chooseMode(false, true);
  merge.apply(mode);
  const names = draft.namesIn(part.table.slot.id);
  const replaces = mode === "rebuild" || mode === "replace";
  for (const [id, entries] of Object.entries(others)) {
    const slot = draft.table(id);
    const fitting = entries.filter(({ values }) => values.failure === undefined || names.find(values.failure));
    // What the FMEA does not speak of stays, unless it is about a failure that is gone.
    const keeps = ({ failure }: Row) =>
      entries.length === 0 && (failure === undefined || names.find(failure) !== undefined);
    if (entries.length > 0 || (replaces && draft.rowsOf(slot).length > 0))
      mergeOf(draft, part, slot, fitting).apply(replaces ? "rebuild" : "add", keeps);
  }
  return { replaces, standsAlone: merge.matched === 0 };
}

/** `counted` carries the counts of one import from sheet to sheet. */
export function fillTable(draft: Draft, part: Part, counted: Map<unknown, Row>): Filling {
  const { source, table } = part;
  const { slot, keys } = table;
  const own = columnsOf(slot.field);
  if (isFmea(table)) return fillFmea(draft, part);

  let { entries } = table;
  const hasRates = keys.has("defectRate") || keys.has("yield");
  const isCounted = !isBill(table) && (hasCounts(keys) || (hasRates && keys.has("inspected")));
  if (own.some(({ kind }) => kind === "name") && !source.isOwn) {
    const names = nameEntries(table, draft.namesIn(slot.id), isCounted && !table.isWhole);
    draft.remember(slot.id, names);
    if (isBill(table)) return fillBill(draft, part, names);
  }
  if (slot.id === "flows" && !source.isOwn) {
    fillParentsDown(source, table, "from", "to");
    entries = withRepeatsAdded(
      source,
      entries.filter(({ values }) => values.from !== undefined || Object.keys(values).length > 1),
    );
  }
  // A rate beside its counts may be rounded, but a whole table's rates are taken at their word.
  const repeats = new Set(entries.map(({ values }) => values.name)).size < entries.length;
  if (isCounted && (repeats || !hasRates || (hasCounts(keys) && !table.isWhole)))
    entries = withEarlierCounts(pooled(source, table), counted);
  else if (!hasRates && keys.has("defective")) {
    const message = `${headerOf(table, "defective")} holds counts. Add a column of the units inspected, or put % in its header if they are rates.`;
    source.interview.problems.push({ place: source.sheet.name, message });
  }
  convertEntries(source, table, entries);
  if (keys.has("sequence")) entries = inSequence(source, table, entries);

  const merge = mergeOf(draft, part, slot, entries);
  const isComplete = own.every((field) => !field.required || keys.has(field.key) || isSupplied(field, keys, own));
  const mode: Mode = merge.chooseMode(table.isWhole || (slot.id === "flows" && isComplete), isComplete);
  merge.apply(mode);
  return {
    replaces: mode === "replace" || mode === "rebuild",
    standsAlone: !table.isWhole && merge.matched === 0 && own.some(({ kind }) => kind === "name"),
  };
}
