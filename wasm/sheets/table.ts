// From a sheet to rows of values, one for each column that is read.
import { isNumeric, type Row } from "../case/edit.js";
import { formatList } from "../case/format.js";
import { columnsOf, type Slot } from "../case/layout.js";
import { timeUnitOf } from "../case/units.js";
import type { Field } from "../engine/description.js";
import { readColumns } from "./cells.js";
import { columnId, describeColumn, Mapping, type SheetColumn } from "./columns.js";
import { findHeader } from "./header-row.js";
import { parseHeader } from "./headers.js";
import { checkRows } from "./limits.js";
import { readRowUnits, unitColumnsOf } from "./row-units.js";
import { checkWidths, findRows, isUnitRow, type Mapped } from "./rows.js";
import { cellPlace, isBlank, quoted, textOf, trimmed } from "./sheet.js";
import type { Column, Source } from "./source.js";
import { indentsOf } from "./trade/levels.js";
import { hasCounts, isSupplied } from "./trade/stand-ins.js";

/** One row of values by their fields' keys, and its position in the sheet. */
export interface Entry {
  row: number;
  values: Row;
}

export interface Table {
  slot: Slot;
  columns: SheetColumn[];
  /** The fields that a column can be read as. */
  fields: Field[];
  entries: Entry[];
  /** The keys of the fields that are read. */
  keys: Set<string>;
  /** Whether every column that the table needs is there under its own name. */
  isWhole: boolean;
  /** For a bill of materials whose levels are indentation: how far each entry's name is indented. */
  indents?: number[] | undefined;
}

/** The header of the column that a field is read from, for a message. */
export const headerOf = ({ columns }: Table, key: string): string =>
  quoted(columns.find(({ field }) => field?.key === key)?.header || key);

export function placeIn({ sheet }: Source, { columns }: Table, { row }: Entry, key?: string): string {
  const column = columns.find(({ field }) => field && field.key === key);
  return column ? cellPlace(sheet.name, row, column.index) : `${sheet.name}, row ${row + 1}`;
}

/** What the sheet has for a field, before it is read. */
export const textIn = ({ sheet }: Source, { columns }: Table, { row }: Entry, key: string): string =>
  trimmed(sheet.rows[row]?.[columns.find(({ field }) => field?.key === key)?.index ?? -1]);

export const numbersOf = (entries: Entry[], key: string): number[] =>
  entries.flatMap(({ values }) => (typeof values[key] === "number" ? values[key] : []));

/** `lack` follows "for having". */
export function noteRowsLeftOut({ sheet, interview }: Source, entries: Entry[], lack: string): void {
  const rows = formatList(entries.map(({ row }) => `row ${row + 1}`));
  if (rows) interview.notes.push(`Left out of ${quoted(sheet.name)} for having ${lack}: ${rows}.`);
}

function noteLeftOut({ sheet, interview }: Source, columns: SheetColumn[]): void {
  const ignored = columns.filter(({ field }) => !field).map(describeColumn);
  const more = ignored.length > 8 ? ` and ${ignored.length - 8} more` : "";
  if (ignored.length > 0)
    interview.notes.push(`Left out of ${quoted(sheet.name)}: ${ignored.slice(0, 8).join(", ")}${more}.`);
}

/** `hasRows` says that the case has rows in this table, from which whatever the sheet lacks can come. */
export function readTable(source: Source, slot: Slot, hasRows: boolean): Table {
  const { sheet, interview, isOwn } = source;
  const own = columnsOf(slot.field);
  const header = findHeader(sheet, slot, interview);
  const mapping = new Mapping(sheet, slot, header, interview);
  const { columns } = mapping;
  const indexOf = (key: string) => columns.find(({ field }) => field?.key === key)?.index;
  mapping.mapNamed();

  const isBill = mapping.keys.has("level") || mapping.keys.has("goesInto");
  const isSupported = (field: Field) => mapping.keys.has(field.key) || isSupplied(field, mapping.keys, own);
  mapping.askForMissing(!hasRows && !isBill && !hasCounts(mapping.keys));
  const isComplete = own.every((field) => !field.required || isSupported(field));
  const fillsNothing =
    !isBill && own.some(isNumeric) && !own.some((field) => isNumeric(field) && isSupported(field)) && !isComplete;
  const lacking = (field: Field) =>
    own.includes(field) ? true : isBill && field.key === "quantity" && !mapping.keys.has("totalQuantity");
  if (!isOwn) mapping.askAboutUnused(lacking, fillsNothing);

  const mappedNow = () =>
    header.fields.flatMap((field) => columns.filter((column): column is Mapped => column.field === field));
  const next = sheet.rows[header.row + 1] ?? [];
  const hasUnitRow = header.row >= 0 && !isOwn && isUnitRow(next, mappedNow());
  const positions = findRows(source, header.row, header.row + (hasUnitRow ? 2 : 1), mappedNow());
  const cellsAt = (index: number) => positions.map((row) => sheet.rows[row]?.[index] ?? "");
  const names = ["name", "partNumber", "description"]
    .flatMap((key) => indexOf(key) ?? [])
    .map((index) => cellsAt(index).map(textOf));
  const mayIndent = !isOwn && !isBill && header.fields.some(({ key }) => key === "level");
  const indents = mayIndent ? indentsOf(names, mapping.keys.has("quantity")) : undefined;
  // A quantity says nothing without a parent.
  for (const column of columns) {
    const isUsage =
      column.field &&
      !own.includes(column.field) &&
      /uantity$/.test(column.field.key) &&
      column.field.key !== "baseQuantity";
    if (isUsage && !isBill && !indents) column.field = undefined;
  }
  const mapped = mappedNow();
  // Logs and bills of materials shrink as they are read, so their limit is checked afterwards.
  if (mapped.every(({ field }) => own.includes(field))) checkRows(sheet.name, slot, positions.length);
  const unitColumns = unitColumnsOf(header, mapped);
  noteLeftOut(
    source,
    columns.filter(({ index }) => ![...unitColumns.values()].includes(index)),
  );
  checkWidths(source, header.row, positions);

  // A log becomes a distribution, counts and ranks become rates, and rates beside their samples are pooled.
  const isUsedUp = (field: Field) =>
    slot.pointer === "" ||
    (field.kind === "integer" && !own.includes(field)) ||
    (mapping.keys.has("inspected") && /^(?:defectRate|yield)$/.test(field.key));
  const read = mapped.map((column): Column => {
    const { index, field, header: text, isTradeWord } = column;
    // Over the keys of Qualopt's own sheets stand the labels, where a user may have changed the unit.
    const label = isOwn && text === field.key ? trimmed(sheet.rows[header.row - 1]?.[index]) : text;
    const under = hasUnitRow && !isBlank(next[index]) && trimmed(next[index]) !== text ? [trimmed(next[index])] : [];
    const unitColumn = unitColumns.get(column);
    return {
      id: columnId(slot, field),
      field,
      header: [label, ...under.map((unit) => `(${unit})`)].join(" "),
      units: [...parseHeader(label).units, ...under],
      cells: cellsAt(index),
      place: (i) => cellPlace(sheet.name, positions[i] ?? 0, index),
      rowUnits:
        unitColumn === undefined || timeUnitOf(under[0])
          ? undefined
          : readRowUnits(source, positions, column, unitColumn),
      isTradeWord,
      isUsedUp: isUsedUp(field),
    };
  });
  const values = readColumns(read, source);
  const entries = positions.map((row, i) => {
    const entry: Entry = { row, values: {} };
    mapped.forEach(({ field }, j) => {
      const value = values[j]?.[i];
      if (value !== undefined)
        entry.values[field.key] = field.kind === "text" && !own.includes(field) ? trimmed(value as string) : value;
    });
    return entry;
  });
  const isNamed = (field: Field) => mapped.some((column) => column.field === field && !column.isTradeWord);
  const isWhole = isOwn || own.every((field) => !field.required || isNamed(field));
  return { slot, columns, fields: header.fields, entries, keys: mapping.keys, isWhole, indents };
}
