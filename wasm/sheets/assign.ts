// Which model some sheets are for, and which table each of them fills.

import { isNumeric } from "../case/edit.js";
import { columnsOf, type Layout, SETTINGS, type Slot } from "../case/layout.js";
import { remembered } from "../case/remembered.js";
import { firstRows, headerAt, isOwnWord } from "./header-row.js";
import { folded } from "./headers.js";
import { type Interview, NONE, type Question } from "./questions.js";
import { countKnown, findEntries } from "./settings.js";
import { quoted, type Sheet } from "./sheet.js";
import { isLog, logsOf, makesLog } from "./trade/logs.js";
import { hasCounts, isSupplied } from "./trade/stand-ins.js";

/** A sheet, and the table that the user has said it is for. */
export interface Offered {
  sheet: Sheet;
  table?: string | undefined;
}

interface Fit {
  target: string;
  /** Headers known, which is what tells models apart. */
  known: number;
  /** Whether every column that the table needs is there. */
  isComplete: boolean;
  score: number;
  /** The part that the sheet would play in its table, and the figures that it has for it. */
  role: Role;
  figures: string[];
}

/** Sheets are read in this order, so that the rows are there before others give them figures. */
const ROLES = ["values", "whole", "structure", "figures", "counts"] as const;
type Role = (typeof ROLES)[number];

/** The sheets of an exported answer, whose columns resemble those of the inputs. */
export const RESULT_SHEET = "Result";

export const tablesOf = (layout: Layout): Slot[] => [...layout.tables, ...logsOf(layout)];

export function targetsOf(layout: Layout): Question["options"] {
  return [
    ...tablesOf(layout).map(({ id, label }) => ({ value: id, label })),
    { value: SETTINGS, label: "Single values" },
  ];
}

/** The trade's words are less sure than a table's own. */
const TRADE_WEIGHT = 0.9;

function tableFit(sheet: Sheet, slot: Slot, top: number[]): Omit<Fit, "score"> {
  const { named, matches } = headerAt(sheet, slot.field, top);
  const own = columnsOf(slot.field);
  const keys = new Set([...named].map(({ key }) => key));
  const direct = new Set(matches.flatMap((match) => (match && isOwnWord(match) ? match.item : [])));
  const isTable = slot.field.kind === "table";
  const needed = own.filter(({ required }) => required);
  const hasName = keys.has("name") || isSupplied({ key: "name" }, keys, own);
  // Indentation is only seen later. A quantity that is no field of the table's own hints at it.
  const hasUsage = keys.has("quantity") && !own.some(({ key }) => key === "quantity");
  const isStructure = hasName && (keys.has("level") || keys.has("goesInto") || hasUsage);
  const isWhole = !isTable || slot.id === "flows" || isLog(slot) || needed.every((field) => direct.has(field));
  const isComplete = isLog(slot)
    ? makesLog(slot, keys)
    : isTable && (isStructure || needed.every((field) => named.has(field) || isSupplied(field, keys, own)));
  return {
    target: slot.id,
    known: direct.size + TRADE_WEIGHT * (named.size - direct.size),
    isComplete,
    role: isWhole ? "whole" : isStructure ? "structure" : hasCounts(keys) ? "counts" : "figures",
    figures: own
      .filter((field) => isNumeric(field) && (named.has(field) || isSupplied(field, keys, own)))
      .map(({ key }) => key),
  };
}

const fitsFor = remembered((sheet: Sheet) => remembered((layout: Layout) => findFits(sheet, layout)));
const fitsOf = (sheet: Sheet, layout: Layout): Fit[] => fitsFor(sheet)(layout);

function findFits(sheet: Sheet, layout: Layout): Fit[] {
  const stem = folded(sheet.name.replace(/\.(?:csv|tsv|tab|txt)$/i, ""));
  const top = firstRows(sheet);
  const scored = (fit: Omit<Fit, "score">, names: string[], least: number, bonus = 0): Fit[] => {
    // A sheet's name has at most 31 characters.
    const isNamed = names
      .flatMap((name) => [name, name.replace(":", "").slice(0, 31)])
      .map(folded)
      .includes(stem);
    const isHinted = names.some((name) => stem.includes(folded(name)));
    if (!isNamed && fit.known < least * TRADE_WEIGHT) return [];
    // A name alone yields to a full set of headers for another table.
    const score =
      (isNamed && fit.known > 0 ? 1000 : 0) + (fit.isComplete ? 100 : 0) + 2 * fit.known + (isHinted ? 0.1 : 0);
    return [{ ...fit, score: score + bonus }];
  };
  const settings = countKnown(findEntries(sheet, layout.settings));
  const values = { target: SETTINGS, known: settings, isComplete: false, role: "values" as const, figures: [] };
  return [
    ...tablesOf(layout).flatMap((table) => {
      const fit = tableFit(sheet, table, top);
      // A row of single values has headers too, and a list of them may have one that looks like a log's.
      if (isLog(table)) return fit.isComplete && settings < 3 ? scored(fit, [table.id, table.label], 1) : [];
      // Today's plan has the same header as the user's own, so only its name can pick it.
      if (table.pointer.startsWith("/today")) return scored(fit, [table.id, table.label], Infinity);
      // The one header of a list is too little to go by, unless the sheet has no other column.
      const least = table.field.kind === "table" || sheet.rows.some((cells) => cells.length > 1) ? 2 : 1;
      // A bill of materials fills the flows and more, so it goes first unless the headers are the flows' own.
      const isOwnWords = Number.isInteger(fit.known);
      return scored(
        fit,
        [table.id, table.label],
        least,
        fit.role === "structure" ? 0.5 : isOwnWords && fit.isComplete ? 0.6 : 0,
      );
    }),
    ...scored(values, [SETTINGS], sheet.rows.every((cells) => cells.length <= 3) ? 1 : 2),
  ].sort((a, b) => b.score - a.score);
}

/** Whether any sheet has headers that this model knows. */
export const fitsAnything = (offered: Offered[], layout: Layout): boolean =>
  offered.some(({ sheet, table }) => table !== undefined || fitsOf(sheet, layout).length > 0);

/** Two sheets that would write over each other. Counts are pooled instead. */
const clash = (a: Fit, b: Fit): boolean =>
  a.target === b.target &&
  a.role === b.role &&
  a.role !== "counts" &&
  (a.role !== "figures" || a.figures.some((key) => b.figures.includes(key)));

const isResult = ({ name }: Sheet) => name === RESULT_SHEET || name.startsWith(`${RESULT_SHEET} - `);

/** The model in hand, unless the sheets plainly belong to another. */
export function chooseModel(offered: Offered[], layouts: Layout[], current: Layout | undefined, interview: Interview) {
  const scored = layouts.map((layout) => {
    const best = offered.flatMap(({ sheet }) => fitsOf(sheet, layout)[0] ?? []);
    const known = best.reduce((sum, fit) => sum + fit.known, 0);
    return {
      layout,
      known,
      isPlain: known >= 3.5 || (known >= 2.5 && best.some((fit) => fit.isComplete)),
    };
  });
  const [first, second] = scored.toSorted((a, b) => b.known - a.known);
  const winner = first?.isPlain && first.known > (second?.known ?? 0) ? first : undefined;
  const inHand = scored.find(({ layout }) => layout === current);
  const isGiven = interview.given("model") !== undefined;
  // Models share the trade's words, so only a table that is whole in another's own words draws a plain one away.
  const isWhole = ({ layout }: { layout: Layout }) =>
    offered.some(({ sheet }) =>
      fitsOf(sheet, layout).some((fit) => fit.isComplete && fit.role === "whole" && fit.known >= 3),
    );
  const staysInHand =
    inHand &&
    (!winner || inHand.known + 1.5 > winner.known || (inHand.isPlain && (isWhole(inHand) || !isWhole(winner))));
  if (staysInHand && !isGiven) return current;
  const options = layouts.map(({ model }) => ({ value: model.id, label: model.title }));
  const id = interview.ask({ topic: "model", text: "Which model is this data for?", options }, winner?.layout.model.id);
  return layouts.find(({ model }) => model.id === id);
}

/** The table that each sheet fills, in the order in which they are to be read. A sheet that fills none is absent. */
export function assignSheets(offered: Offered[], layout: Layout, interview: Interview): [Sheet, string][] {
  const assigned = new Map<Sheet, Fit>();
  const targets = targetsOf(layout);
  const all = targets.map(({ value }) => value);
  const fitFor = (sheet: Sheet, target: string): Fit => {
    const slot = tablesOf(layout).find(({ id }) => id === target);
    const values = { target, known: 0, isComplete: false, role: "values" as const, figures: [] };
    const fit = slot ? tableFit(sheet, slot, firstRows(sheet)) : values;
    return { ...fit, role: slot && fit.known === 0 ? "whole" : fit.role, score: Infinity };
  };
  const isTaken = (fit: Fit) => [...assigned.values()].some((other) => clash(fit, other));
  const ask = (sheet: Sheet, text: string, among: string[], likely?: string) => {
    const options = targets.filter(({ value }) => among.includes(value) && !isTaken(fitFor(sheet, value)));
    if (offered.length > 1) options.push({ value: NONE, label: "Nothing: leave it out" });
    const answer = interview.ask({ topic: "sheet", subject: sheet.name, text, options }, likely);
    if (answer && answer !== NONE) assigned.set(sheet, fitFor(sheet, answer));
  };
  const what = (sheet: Sheet) => `What does ${quoted(sheet.name)} hold?`;

  const open = offered
    .filter(({ sheet }) => {
      const given = interview.given("sheet", sheet.name);
      if (given === undefined) return !isResult(sheet) && firstRows(sheet, 0, 1).length > 0;
      if (all.includes(given) && !isTaken(fitFor(sheet, given))) assigned.set(sheet, fitFor(sheet, given));
      else if (given !== NONE) ask(sheet, what(sheet), all);
      return false;
    })
    .map(({ sheet, table }, _, sheets) => {
      const isSole = table !== undefined && sheets.filter((other) => other.table === table).length === 1;
      const fits = isSole
        ? [fitFor(sheet, table)]
        : fitsOf(sheet, layout).filter(({ target }) => (table ?? target) === target);
      const score = fits[0]?.score ?? 0;
      return { sheet, best: fits.filter((fit) => fit.score === score), score };
    })
    .sort((a, b) => (a.score === b.score ? 0 : b.score - a.score));

  for (const { sheet, best, score } of open) {
    const free = best.filter((fit) => !isTaken(fit));
    const [only] = free;
    // Sheets for two months fit a table equally well, however their lesser columns differ.
    const rival = open.find(
      (other) =>
        other.sheet !== sheet &&
        !assigned.has(other.sheet) &&
        other.best.some((fit) => only && clash(fit, only)) &&
        Math.floor(other.score / 100) === Math.floor(score / 100) &&
        interview.given("sheet", other.sheet.name) === undefined,
    );
    const ids = free.map(({ target }) => target);
    if (free.length > 1) ask(sheet, what(sheet), ids);
    else if (only && rival) ask(sheet, `${quoted(rival.sheet.name)} has the same kind of columns. ${what(sheet)}`, ids);
    else if (only) assigned.set(sheet, only);
    else if (best.length === 0 && (sheet.delimiter || open.every((other) => other.best.length === 0))) {
      const inputs = layout.tables.filter(({ field, variant }) => field.required && !variant);
      ask(sheet, what(sheet), all, open.length === 1 && inputs.length === 1 ? inputs[0]?.id : undefined);
    } else interview.notes.push(`${quoted(sheet.name)} is left out: it fits no table that is still to be filled.`);
  }
  // The model's first table names the rows that the others refer to.
  const turn = ({ target, role }: Fit) =>
    role === "whole" && target !== all[0] ? ROLES.indexOf("structure") + 0.5 : ROLES.indexOf(role);
  return [...assigned].sort(([, a], [, b]) => turn(a) - turn(b)).map(([sheet, { target }]) => [sheet, target]);
}
