// A bill of materials as operations and flows. A part may stand in it many times, and is one operation.
import type { Row } from "../../case/edit.js";
import { formatCount, formatList } from "../../case/format.js";
import { readNumber } from "../../case/number.js";
import { tidied } from "../../case/units.js";
import { LONGEST_VALUE, quoted } from "../sheet.js";
import type { Source } from "../source.js";
import { type Entry, headerOf, placeIn, type Table } from "../table.js";
import { parentsByDepth, parentsByLevel } from "./levels.js";
import { labelled, type Names } from "./names.js";
import { withoutRolledUpCosts } from "./rolled-up-costs.js";

export const isBill = ({ keys, indents }: Table): boolean =>
  keys.has("level") || keys.has("goesInto") || indents !== undefined;

/** What the case holds already. */
export interface Plant {
  operations: Names;
  products: Set<string>;
}

export interface Bill {
  operations: Entry[];
  flows: Entry[];
  /** The operations that go into nothing. */
  products: string[];
}

const flow = ({ row }: Entry, from: unknown, to: unknown, quantity: unknown): Entry => ({
  row,
  values: quantity === undefined ? { from, to } : { from, to, quantity },
});

/** A part that stands twice under one parent is used as often as both rows say. */
export function withRepeatsAdded({ interview }: Source, flows: Entry[]): Entry[] {
  const merged = new Map<string, Entry>();
  const repeated = new Set<string>();
  for (const [at, entry] of flows.entries()) {
    const { from, to, quantity = 1 } = entry.values;
    const key =
      from === undefined || to === undefined || typeof quantity !== "number" ? String(at) : JSON.stringify([from, to]);
    const first = merged.get(key);
    merged.set(
      key,
      first ? flow(first, from, to, tidied(Number(first.values.quantity ?? 1) + Number(quantity))) : entry,
    );
    if (first) repeated.add(`${from} in ${to}`);
  }
  if (repeated.size > 0)
    interview.changes.push(
      `Quantities are added up where a part stands twice under one parent: ${formatList([...repeated], 4)}.`,
    );
  return [...merged.values()];
}

/**
 * An empty parent means "as above" in a list that names each parent once, and "this is the product" beside a list of
 * operations. Only in the first does some parent have no row of its own, and only there does filling down make no loop.
 */
export function fillParentsDown({ interview }: Source, table: Table, partKey: string, parentKey: string): void {
  const { entries } = table;
  const parents = entries.map(({ values }) => values[parentKey]);
  const parts = new Set(entries.map(({ values }) => values[partKey]));
  const isNamedOnce = parents.every((parent, i) => parent === undefined || parent !== parents[i - 1]);
  const hasUnlistedTop = parents.some((parent) => parent !== undefined && !parts.has(parent));
  if (!parents.includes(undefined) || parents[0] === undefined || !isNamedOnce || !hasUnlistedTop) return;
  for (const [i, { values }] of entries.entries()) values[parentKey] ??= entries[i - 1]?.values[parentKey];
  interview.changes.push(`An empty cell under ${headerOf(table, parentKey)} is taken to mean the parent above it.`);
}

const COUNTED = /^(.*?\S)\s*(?:\(|[x×*] ?)([\d.,]+)\)?$/;

/** "Arm (4); Base x3" as its parents and quantities, if each is a known part. */
function listedParents(text: string, names: Names): [string, number | undefined][] | undefined {
  const parents = text
    .split(/[;|+&\n]|,(?!\d)|\band\b/)
    .map((piece) => piece.trim())
    .map((piece): [string | undefined, number | undefined] => {
      const [, name, count = ""] = (piece.length <= 2 * LONGEST_VALUE && COUNTED.exec(piece)) || [];
      const reading = readNumber(count, { kind: "number" });
      return names.find(piece) || !("value" in reading)
        ? [names.find(piece), undefined]
        : [names.find(name), reading.value];
    });
  return parents.every((parent): parent is [string, number | undefined] => parent[0] !== undefined)
    ? parents
    : undefined;
}

function flowsByParent(source: Source, table: Table, names: Names, plant: Plant): Entry[] {
  const lists = new Map<unknown, [string, number | undefined][]>();
  for (const { values } of table.entries) {
    const [text, description] = [values.goesInto, values.parentDescription] as (string | undefined)[];
    if (text === undefined || (/^(?:[-–—]|none|n\/?a|root|top|customer|0)$/i.test(text) && !names.find(text))) {
      delete values.goesInto;
      continue;
    }
    const full = labelled(description, text) as string;
    const known =
      names.find(text) ?? [full, text, description].map((way) => plant.operations.find(way)).find((name) => name);
    const list = known ? undefined : listedParents(text, names);
    values.goesInto = list?.[0]?.[0] ?? known ?? full;
    if (list) lists.set(values, list);
    else if (!names.find(text)) {
      names.add(values.goesInto as string);
      names.alias(text, values.goesInto as string);
    }
  }
  fillParentsDown(source, table, "name", "goesInto");
  return table.entries.flatMap((entry) => {
    const { name, goesInto, quantity } = entry.values;
    // A parent on a row of its own, over its parts, has that row's figures.
    if (name === undefined) entry.values.name = goesInto;
    if (name === undefined || goesInto === undefined || goesInto === name) return [];
    const parents = lists.get(entry.values) ?? [[goesInto, undefined]];
    return parents.map(([parent, count]) => flow(entry, name, parent, count ?? quantity));
  });
}

/** The product that several top rows go into, if they are not products themselves. */
function unnamedTop({ sheet, interview }: Source, tops: unknown[], plant: Plant, names: Names): string | undefined {
  const absent = [...plant.products].filter((product) => !names.find(product));
  if (new Set(tops).size < 2 || tops.every((top) => plant.products.has(top as string))) return undefined;
  const isKnown = absent.length === 1 && tops.some((top) => plant.operations.find(top));
  const name = isKnown ? (absent[0] as string) : names.find("Product") ? "Finished product" : "Product";
  const text = `${quoted(sheet.name)} has several rows at its top level: ${formatList([...new Set(tops.map(String))], 4)}. What are they?`;
  const options = [
    { value: "parts", label: `The parts of one product, ${quoted(name)}` },
    { value: "products", label: "Separate products" },
  ];
  return interview.ask({ topic: "top", subject: sheet.name, text, options }, isKnown ? "parts" : undefined) ===
    "products"
    ? undefined
    : name;
}

/** A quantity in the whole product, as the quantity in one parent. */
function shareOfTotal(source: Source, table: Table, entry: Entry, parent: Row | undefined, isNested: boolean): unknown {
  const total = entry.values.totalQuantity;
  if (typeof total !== "number" || total === 0 || !parent) return total;
  const share = tidied(total / Number(parent.totalQuantity ?? (isNested ? Number.NaN : 1)));
  if (Number.isFinite(share)) return share;
  const message = "The row that this one goes into needs a total quantity above 0, to divide this one by.";
  source.interview.problems.push({ place: placeIn(source, table, entry, "totalQuantity"), message });
  return undefined;
}

function flowsByLevel(source: Source, table: Table, names: Names, plant: Plant): Entry[] {
  const { entries, indents } = table;
  const { problems } = source.interview;
  const { parents, startsAtProduct, stray } = indents
    ? { parents: parentsByDepth(indents), startsAtProduct: false, stray: undefined }
    : parentsByLevel(entries.map(({ values }) => values.level as string | undefined));
  if (stray !== undefined) {
    const message = "No row above this one is its parent. Give it a level one deeper than the row that it goes into.";
    problems.push({ place: placeIn(source, table, entries[stray] as Entry, "level"), message });
  }
  const tops = entries.filter((_, i) => parents[i] === -1).map(({ values }) => values.name);
  const top = startsAtProduct ? undefined : unnamedTop(source, tops, plant, names);

  const lists = new Map<number, Entry[]>();
  for (const [i, entry] of entries.entries()) {
    const parent = entries[parents[i] ?? -1]?.values;
    const { name, quantity } = entry.values;
    const used = quantity ?? shareOfTotal(source, table, entry, parent, parents[parents[i] ?? -1] !== -1);
    if (name === undefined || (parent?.name ?? top) === undefined) continue;
    const list = lists.get(parents[i] ?? -1) ?? [];
    lists.set(parents[i] ?? -1, list);
    list.push(flow(entry, name, parent?.name ?? top, used));
  }
  if (table.keys.has("totalQuantity") && !table.keys.has("quantity")) {
    source.interview.changes.push(
      `${headerOf(table, "totalQuantity")} is divided by the parent's, to give the quantity in one parent.`,
    );
  }
  // An assembly that is used in two places lists its parts under each. They count once.
  const contents = new Map<unknown, string>();
  return [...lists].flatMap(([parent, list]) => {
    const name = list[0]?.values.to;
    const parts = JSON.stringify(list.map(({ values }) => `${values.from} ${values.quantity ?? 1}`).sort());
    const first = contents.get(name);
    contents.set(name, first ?? parts);
    if (first !== undefined && first !== parts) {
      const message = `${quoted(String(name))} has other parts here than further up. If it is another assembly, give it another name.`;
      problems.push({ place: placeIn(source, table, entries[parent] as Entry), message });
    }
    return first === undefined ? list : [];
  });
}

/** One entry for each part, in the order in which they first appear. Its rows must agree. */
function distinctParts(source: Source, table: Table, flows: Entry[]): Entry[] {
  const parts = new Map<unknown, Entry>();
  for (const entry of table.entries) {
    const first = parts.get(entry.values.name ?? entry) ?? entry;
    parts.set(entry.values.name ?? entry, first);
    for (const { key, label } of table.slot.field.fields.filter(({ key }) => entry.values[key] !== undefined)) {
      first.values[key] ??= entry.values[key];
      if (first.values[key] === entry.values[key]) continue;
      const message = `${quoted(String(entry.values.name))} has another ${label.toLowerCase()} in row ${first.row + 1}. A part is one operation, so give it one.`;
      source.interview.problems.push({ place: placeIn(source, table, entry, key), message, isMendable: true });
    }
  }
  for (const { row, values } of flows)
    if (!parts.has(values.to)) parts.set(values.to, { row, values: { name: values.to } });
  return [...parts.values()];
}

/** Drawings and notes stand in a bill with a quantity of 0. Whatever goes only into such parts is not used either. */
function unusedParts(flows: Entry[]): Set<unknown> {
  const uses = new Map<unknown, number>();
  const partsOf = new Map<unknown, unknown[]>();
  for (const { values } of flows) {
    const isUsed = values.quantity !== 0;
    uses.set(values.from, (uses.get(values.from) ?? 0) + Number(isUsed));
    if (!partsOf.has(values.to)) partsOf.set(values.to, []);
    if (isUsed) partsOf.get(values.to)?.push(values.from);
  }
  const unused = new Set([...uses.keys()].filter((name) => uses.get(name) === 0));
  for (const name of unused) {
    for (const part of partsOf.get(name) ?? []) {
      uses.set(part, (uses.get(part) ?? 0) - 1);
      if (uses.get(part) === 0) unused.add(part);
    }
  }
  return unused;
}

/** `names` are those of the table's entries. */
export function readBill(source: Source, table: Table, names: Names, plant: Plant): Bill {
  const { interview, sheet } = source;
  const read = table.keys.has("goesInto") ? flowsByParent : flowsByLevel;
  const listed = withRepeatsAdded(source, read(source, table, names, plant));
  const flows = listed.filter(({ values }) => values.quantity !== 0);
  const used = new Set(flows.map(({ values }) => values.from));
  const unused = unusedParts(listed);
  if (unused.size > 0) interview.notes.push(`Left out for a quantity of 0: ${formatList([...unused].map(String))}.`);
  const operations = distinctParts(source, table, listed).filter(({ values }) => !unused.has(values.name));
  const products = operations.flatMap(({ values: { name } }) =>
    typeof name === "string" && !used.has(name) ? name : [],
  );
  const bill = { operations, flows: flows.filter(({ values }) => !unused.has(values.to)), products };
  withoutRolledUpCosts(source, table, bill);
  const by = table.indents ? "its indentation" : headerOf(table, table.keys.has("goesInto") ? "goesInto" : "level");
  interview.changes.push(
    `${quoted(sheet.name)} is read as a bill of materials, by ${by}: ${formatCount(operations.length, "operation")} and ${formatCount(bill.flows.length, "flow")}, which make ${formatList(products, 4) || "no product"}.`,
  );
  return bill;
}
