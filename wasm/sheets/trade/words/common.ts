// What a list of the trade's words is made of, and the words that any export may have.
import type { Field, FieldKind } from "../../../engine/description.js";

/** A header in plain words (see `plainWords`), and the key that it names. Of two columns, the earlier pattern wins. */
export type Word = [key: string, pattern: string];

export interface Trade {
  /** Columns that the table itself does not have. */
  extras: Field[];
  words: Word[];
}

/** The key of a column that is known, and of no use to any model. */
export const OF_NO_USE = "";

export const extra = (key: string, kind: FieldKind, label: string, unit?: string): Field => ({
  key,
  kind,
  label,
  unit,
  required: false,
  fields: [],
});

export const PART =
  "(?:part|item|component|child|material|article|artikel|teile?|bauteil|komponente|product|sku|stock)";
export const ID = "(?:number|id|code|key|ref|reference|nummer)";
export const SHARE = "(?:rate|ratio|factor|fraction|proportion|share|level|quote|anteil|percentage|allowance)";
export const COUNT = "(?:quantity|number|count|units|parts|items|samples|boards|menge|anzahl|total)";
export const DESCRIPTION = `(?:(?:${PART}|operation|object|step|process|activity|task) )?(?:description|title|(?:short )?text|designation|nomenclature)|bezeichnung|benennung|beschreibung|kurztext|descripcion`;

/** Counters, dates and whatever else an export carries along. Their numbers raise no question. */
export const CLUTTER: Word = [
  OF_NO_USE,
  [
    "(?:\\w+ )?(?:date|datum|timestamp|week|month|year|day|shift|revision|rev|version|plant|site|index|rpn|oee|efficiency|utili[sz]ation|weight|mass|priority)|time",
    `(?:\\w+ ){0,2}${ID}|row|line|lot|batch|order|serial|position|pos|sequence|find|operator|inspector|supplier|vendor|level`,
    "(?:\\w+ )?(?:set ?up|changeover|queue|wait|waiting|move|transit|transport|teardown|lead|rust) ?(?:time|zeit|cost)?|crew(?: size)?|operators",
    "(?:extended|ext|total|line|rolled up|cumulative) (?:cost|price|value|amount)|(?:lot|batch) size",
  ].join("|"),
];
