// What the readers of cells are given.
import type { DecimalMark } from "../case/number.js";
import type { TimeUnit, Units } from "../case/units.js";
import type { Field } from "../engine/description.js";
import type { Interview } from "./questions.js";
import type { Cell, Sheet } from "./sheet.js";

/** The cells that fill one field: a column of a table, or a single value. */
export interface Column {
  id: string;
  field: Field;
  /** Its header or name, with the unit if that stood apart. */
  header: string;
  /** What its header had in brackets. */
  units: string[];
  cells: Cell[];
  place(index: number): string;
  /** The unit of each row's time, where a column gives that. */
  rowUnits?: (TimeUnit | undefined)[] | undefined;
  /** Whether the header is in the trade's words, and so from a system that does not know the case's units. */
  isTradeWord?: boolean | undefined;
  /** Whether its values only go into others, so that the case cannot show a cell that was not read. */
  isUsedUp?: boolean;
  /** The numeric columns that are read with it. */
  siblings?: Column[];
}

/** What is the same for a whole sheet. */
export interface Source {
  sheet: Sheet;
  interview: Interview;
  /** Whether Qualopt laid the sheet out, so that its rates are known to be fractions. */
  isOwn: boolean;
  /** The case's units. With `seen`, a unit of time in the sheet, they are sure to have a known one too. */
  units(seen?: TimeUnit): Units;
  /** The period of the case's volumes. A case that has none takes `seen`. */
  period?(seen: TimeUnit): TimeUnit | undefined;
  /** For cells pasted into a grid, where a bare number may mean what its box shows. */
  typed?: { mark: DecimalMark; scaleOf(field: Field): number };
}
