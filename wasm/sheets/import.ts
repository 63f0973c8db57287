// The one way in, for the page and the command line: files and answers give a case, or the questions that remain.
//
// open.ts makes sheets of the files, and assign.ts finds the table that each one fills. table.ts reads its cells,
// fill.ts turns the trade's columns (trade/) into the model's, and merge.ts puts the rows into the draft of the case.

import { type Row, rowsAt } from "../case/edit.js";
import { type Layout, layoutOf, SETTINGS } from "../case/layout.js";
import { remembered } from "../case/remembered.js";
import type { Description } from "../engine/description.js";
import type { Case } from "../engine/types.js";
import { assignSheets, chooseModel, fitsAnything, type Offered, tablesOf } from "./assign.js";
import { Draft } from "./draft.js";
import { type Filling, fillTable } from "./fill.js";
import { addRecords, type FittedInput, type Fitter } from "./fits.js";
import { fillGaps, type Gap } from "./gaps.js";
import { FileError } from "./limits.js";
import { type InputFile, openFile } from "./open.js";
import { previewOf, type TablePreview } from "./preview.js";
import { type Answers, Interview, type Problem, type Question } from "./questions.js";
import { findMark, type Setting, settingsVocabulary } from "./settings.js";
import { quoted, type Sheet } from "./sheet.js";
import type { Source } from "./source.js";
import { readTable } from "./table.js";
import { withLevelsInOneColumn } from "./trade/levels.js";
import { isLog, readLog } from "./trade/logs.js";
import { matcherFor } from "./trade/match.js";

export interface ImportOptions {
  description: Description;
  /** The case that tables and single values go into, unless one of the files is a whole case. */
  base?: Case | undefined;
  /** Whether `base` is only an example, so that files of another plant start a case of their own. */
  isExample?: boolean;
  answers?: Answers;
  /** See `Interview`. */
  isLive?: boolean;
  /** The built-in example "model/name", for a link to one. */
  example?: (id: string) => unknown;
  fit: Fitter;
  /** Hears what share of the work is done. */
  onProgress?: (share: number) => void;
}

/** What was made of one sheet. With neither `table` nor `settings`, it is left out. */
export interface SheetReading {
  name: string;
  table?: TablePreview & Partial<Filling>;
  settings?: Setting[];
  fits?: FittedInput[];
}

export interface Imported {
  /** Not validated; a cell that could not be read is in it as text. Absent while a question is open. */
  case?: Case;
  /** Whether it is a case of its own, and not `base` with changes. */
  isNew: boolean;
  /** Whether it was made from loose tables alone. */
  isFromScratch?: boolean;
  /** Whether no header of the files means anything to the model in hand. */
  isForeign?: boolean;
  layout?: Layout;
  /** The units that the values were read into. */
  units?: Case["units"];
  sheets: SheetReading[];
  questions: Question[];
  problems: Problem[];
  notes: string[];
  changes: string[];
  gaps: Gap[];
  /** The keys of the answers that fit nothing in the files. */
  unused: string[];
  /** Where in the files the value at a JSON Pointer stood. */
  placeOf(pointer: string): string | undefined;
}

/** Opening the files is this share of the work, and reading their cells the rest. */
const OPENING = 0.6;

const layoutsOf = remembered((description: Description) =>
  description.models.map((model) => layoutOf(description, model)),
);

function headerTest(layouts: Layout[]): (text: string) => boolean {
  const finders = layouts.flatMap((layout) => [
    settingsVocabulary(layout.settings),
    ...tablesOf(layout).map(({ field }) => matcherFor(field)),
  ]);
  const known = new Map<string, boolean>();
  return (text) => {
    if (!known.has(text))
      known.set(
        text,
        finders.some((finder) => finder.find(text)),
      );
    return known.get(text) === true;
  };
}

/** Answers are given by a sheet's name, so no two may share one. */
function uniquelyNamed(sheet: Sheet, taken: Set<string>): Sheet {
  let name = sheet.name;
  for (let copy = 2; taken.has(name); copy++) name = `${sheet.name} (${copy})`;
  taken.add(name);
  return { ...sheet, name };
}

async function openAll(files: InputFile[], layouts: Layout[], interview: Interview, options: ImportOptions) {
  const opener = { interview, example: options.example, isHeader: headerTest(layouts) };
  const names = new Set<string>();
  const loose: Offered[] = [];
  let whole: { file: string; case: unknown; sheets: Offered[] } | undefined;
  for (const [done, file] of files.entries()) {
    const onProgress = (share: number) => options.onProgress?.((OPENING * (done + share)) / files.length);
    const opened = await openFile(file, { ...opener, onProgress });
    onProgress(1);
    const sheets = "sheets" in opened ? opened.sheets : [];
    const offered = sheets.map((sheet) => ({
      sheet: uniquelyNamed(withLevelsInOneColumn(sheet), names),
      table: file.table,
    }));
    const mark = file.table ? undefined : sheets.map(findMark).find((found) => found);
    if ("case" in opened && file.table) throw new FileError(`${file.name} is a whole case, not a table.`);
    if (!mark && !("case" in opened)) loose.push(...offered);
    else if (whole) throw new FileError(`${whole.file} and ${file.name} are both whole cases. Open one at a time.`);
    else whole = { file: file.name, case: "case" in opened ? opened.case : { ...mark, inputs: {} }, sheets: offered };
  }
  return { whole, loose };
}

async function readSheets(offered: Offered[], isOwn: boolean, draft: Draft, options: ImportOptions) {
  const { layout, interview } = draft;
  const readings = new Map<Sheet, SheetReading>(offered.map(({ sheet }) => [sheet, { name: sheet.name }]));
  const counted = new Map<unknown, Row>();
  const assigned = assignSheets(offered, layout, interview);
  for (const [done, [sheet, target]] of assigned.entries()) {
    const reading = readings.get(sheet) as SheetReading;
    const source: Source = {
      sheet,
      interview,
      isOwn,
      units: (seen) => draft.units(seen),
      period: (seen) => draft.period(seen),
    };
    const slot = tablesOf(layout).find(({ id }) => id === target);
    if (slot) {
      const table = readTable(source, slot, isLog(slot) || rowsAt(draft.theCase, slot.pointer).length > 0);
      const preview = previewOf(sheet, table);
      if (isLog(slot)) {
        reading.fits = [];
        for (const records of readLog(source, table)) {
          if (interview.isSettled && interview.problems.length === 0)
            reading.fits.push(await addRecords(draft, records, options.fit, interview));
        }
      }
      reading.table = { ...preview, ...(!isLog(slot) && fillTable(draft, { source, table }, counted)) };
    } else reading.settings = draft.addSettings(source);
    options.onProgress?.(OPENING + ((1 - OPENING) * (done + 1)) / assigned.length);
  }
  return [...readings.values()];
}

/** Throws `FileError` for a file that cannot be read at all. Changes nothing: the caller decides what to keep. */
export async function importFiles(files: InputFile[], options: ImportOptions): Promise<Imported> {
  const { description, base, answers = {} } = options;
  const interview = new Interview(answers, options.isLive);
  const layouts = layoutsOf(description);
  const layoutFor = (theCase: Case | undefined) => layouts.find(({ model }) => model.id === theCase?.model);
  const { whole, loose } = await openAll(files, layouts, interview, options);
  const { questions, problems, notes, changes } = interview;
  const bare = {
    isNew: true,
    sheets: [],
    questions,
    problems,
    notes,
    changes,
    gaps: [],
    unused: [],
    placeOf: () => undefined,
  };

  const given = whole?.case as Case | undefined;
  // The core has the words for a case of a newer version or an unknown model.
  if (given && (!layoutFor(given) || given.version !== description.version)) return { ...bare, case: given };
  const layout = given ? layoutFor(given) : chooseModel(loose, layouts, layoutFor(base), interview);
  if (!layout) return bare;
  const ids = [...tablesOf(layout).map(({ id }) => id), SETTINGS];
  const stray = files.find(({ table }) => table !== undefined && !ids.includes(table))?.table;
  if (stray !== undefined)
    throw new FileError(`${layout.model.id} has no table ${quoted(stray)}. It has: ${ids.join(", ")}.`);

  const kept = base?.model === layout.model.id ? base : undefined;
  const start = given ?? kept ?? ({ version: description.version, model: layout.model.id, inputs: {} } as Case);
  const draft = new Draft(start, layout, interview);
  const sheets = [
    ...(await readSheets(whole?.sheets ?? [], true, draft, options)),
    ...(await readSheets(loose, false, draft, options)),
  ];
  const isForeign = !whole && !fitsAnything(loose, layout);
  if (start === base && options.isExample && !isForeign && sheets.some(({ table }) => table?.standsAlone)) {
    return importFiles(files, {
      ...options,
      base: { version: base.version, model: base.model, inputs: {} } as Case,
      isExample: false,
    }).then((afresh) => ({ ...afresh, isNew: true, isFromScratch: true }));
  }
  draft.joinReferences();
  const gaps = fillGaps(draft);
  if (!whole && interview.isSettled && !sheets.some(({ table, settings }) => table ?? settings?.length)) {
    problems.push({ place: files.map(({ name }) => name).join(", "), message: "Nothing in it fits this model." });
  }
  return {
    ...bare,
    ...(interview.isSettled && { case: draft.theCase }),
    isNew: start !== base,
    isFromScratch: !given && !kept,
    isForeign,
    layout,
    units: draft.theCase.units,
    sheets,
    gaps,
    unused: interview.unused(),
    placeOf: (pointer) => draft.placeOf(pointer),
  };
}
