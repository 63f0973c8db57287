// From a sheet to a case's single values: each in a row beside its name, or all in one row under their names.

import type { Slot } from "../case/layout.js";
import { remembered } from "../case/remembered.js";
import { timeUnitOf } from "../case/units.js";
import { readColumns } from "./cells.js";
import { firstRows, isNumber } from "./header-row.js";
import { folded, parseHeader, Vocabulary, withoutUnitWords } from "./headers.js";
import { type Cell, cellPlace, isBlank, quoted, type Sheet, trimmed } from "./sheet.js";
import type { Column, Source } from "./source.js";

const MOST_ROWS = 500;
/** Rows that say what the file is, and are no values of the case. */
const MARKS = ["model", "version", "formatversion"];

/** One named cell. */
export interface Entry {
  name: string;
  slot: Slot | undefined;
  units: string[];
  cell: Cell;
  place: string;
}

export const settingsVocabulary = remembered((slots: Slot[]): Vocabulary<Slot> => {
  const vocabulary = new Vocabulary<Slot>();
  for (const slot of slots) {
    const { id, label, field, pointer } = slot;
    // A bare name means an input before it means a part of the plan.
    const isPlanned = pointer.startsWith("/plan");
    const bare = isPlanned ? [id, id, field.key, field.label] : [field.key, field.label];
    if (pointer.startsWith("/today")) vocabulary.learn(slot, [id, label], { label });
    else vocabulary.learn(slot, [id, label, ...bare], slot.variant || isPlanned ? { label } : field);
  }
  return vocabulary;
});

const unitBeside = (text: string): string | undefined =>
  /^(?:%|ppm)$/.test(text) || (text.length < 20 && timeUnitOf(text.split(/\/|per /).at(-1))) ? text : undefined;

const largestAt = (counts: number[]): number => counts.indexOf(Math.max(...counts));

function entriesDown(rows: Cell[][], place: (row: number, column: number) => string, slots: Slot[]): Entry[] {
  const vocabulary = settingsVocabulary(slots);
  const find = (cell: Cell | undefined) => (typeof cell === "string" ? vocabulary.find(cell)?.item : undefined);
  const width = Math.min(20, Math.max(0, ...rows.map((cells) => cells.length)));
  const count = (test: (cell: Cell | undefined) => unknown) =>
    Array.from({ length: width }, (_, column) => rows.filter((cells) => test(cells[column])).length);
  const titled = (cells: Cell[] | undefined, word: string) =>
    (cells ?? []).findIndex((cell) => folded(trimmed(cell)) === word);

  const headerRow = rows.findIndex((cells) => titled(cells, "value") > 0 && !cells.some(isNumber));
  const header = rows[headerRow];
  const values = header ? titled(header, "value") : largestAt(count(isNumber));
  const names = largestAt(count(find).slice(0, values));
  const [keys, units] = [titled(header, "key"), titled(header, "unit")];
  return rows.flatMap((cells, row) => {
    const name = trimmed(cells[keys]) || trimmed(cells[names]);
    if (row <= headerRow || !name) return [];
    const slot = slots.find(({ id }) => id === name) ?? find(name) ?? find(withoutUnitWords(name));
    const beside = units >= 0 ? trimmed(cells[units]) : unitBeside(trimmed(cells[values + 1]));
    const unitTexts = [...parseHeader(name).units, ...(beside ? [beside] : [])];
    return [{ name, slot, units: unitTexts, cell: cells[values] ?? "", place: place(row, values) }];
  });
}

export const countKnown = (entries: Entry[]): number => new Set(entries.flatMap(({ slot }) => slot ?? [])).size;

export function findEntries(sheet: Sheet, slots: Slot[]): Entry[] {
  const filled = firstRows(sheet, 0, MOST_ROWS + 1);
  if (filled.length > MOST_ROWS) return [];
  const rows = filled.map((row) => sheet.rows[row] ?? []);
  const down = entriesDown(rows, (row, column) => cellPlace(sheet.name, filled[row] ?? 0, column), slots);
  const [names = [], values = []] = rows.slice(-2);
  const turned = names.map((name, column) => [name, values[column] ?? ""]);
  const across = entriesDown(turned, (column) => cellPlace(sheet.name, filled.at(-1) ?? 0, column), slots);
  return countKnown(across) > countKnown(down) ? across : down;
}

/** The model and format version of a workbook that holds a whole case. */
export function findMark(sheet: Sheet): { model: string; version: unknown } | undefined {
  const rows = firstRows(sheet).map((row) => sheet.rows[row]?.map(trimmed) ?? []);
  const beside = (...names: string[]) => {
    const cells = rows.find((texts) => texts.some((text) => names.includes(folded(text))));
    const column = rows.map((texts) => texts.findIndex((text) => folded(text) === "value")).find((at) => at >= 0);
    return cells?.[column ?? -1];
  };
  const [model, version] = [beside("model"), beside("version", "formatversion")];
  return model && version ? { model, version: Number(version.replace(",", ".")) || version } : undefined;
}

export interface Setting extends Entry {
  slot: Slot;
  value: unknown;
}

/** `takeUnits` gets the case's units before the other values are read in them. */
export function readSettings(source: Source, slots: Slot[], takeUnits: (units: Setting[]) => void): Setting[] {
  const { sheet, interview } = source;
  const known = new Map<Slot, Entry>();
  for (const entry of findEntries(sheet, slots)) {
    const { slot, name, cell, place } = entry;
    if (isBlank(cell) || MARKS.includes(folded(name))) continue;
    const first = slot && known.get(slot);
    if (first) interview.problems.push({ place, message: `${slot.label} is given twice: also at ${first.place}.` });
    else if (slot) known.set(slot, entry);
    else if (source.isOwn) interview.problems.push({ place, message: `${quoted(name)} is not a field of this model.` });
    else
      interview.notes.push(`Left out of ${quoted(sheet.name)}: ${quoted(name)}, which is not a field of this model.`);
  }
  function read(entries: [Slot, Entry][]): Setting[] {
    const columns = entries.map(
      ([{ id, field, label }, { name, units, cell, place }]): Column => ({
        id,
        field: { ...field, label },
        header: [name, ...units.filter((unit) => !name.includes(unit)).map((unit) => `(${unit})`)].join(" "),
        units,
        cells: [cell],
        place: () => place,
      }),
    );
    const values = readColumns(columns, source);
    return entries.flatMap(([slot, entry], i) =>
      values[i]?.[0] === undefined ? [] : { ...entry, slot, value: values[i][0] },
    );
  }
  const isUnit = ([{ pointer }]: [Slot, Entry]) => pointer.startsWith("/units/");
  const units = read([...known].filter(isUnit));
  takeUnits(units);
  return [...units, ...read([...known].filter((entry) => !isUnit(entry)))];
}
