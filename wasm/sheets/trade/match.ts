// Finds the trade's words among a sheet's headers.

import { isNumeric } from "../../case/edit.js";
import { columnsOf } from "../../case/layout.js";
import { remembered, rememberedByText } from "../../case/remembered.js";
import type { Field } from "../../engine/description.js";
import { columnVocabulary, type Match, parseHeader, TRADE_RANK, withoutUnitWords } from "../headers.js";
import { extra, OF_NO_USE } from "./words/common.js";
import { tradeOf } from "./words/index.js";

const SHORT: Record<string, string> = Object.fromEntries(
  Object.entries({
    quantity: "qty qnty quant",
    description: "desc descr",
    number: "no nr num nbr",
    operation: "op oper opn opr",
    inspection: "insp",
    units: "pcs pieces",
    assembly: "assy asm",
    sequence: "seq",
    component: "comp cmpt",
    required: "req reqd",
    rejected: "rej",
    defective: "def",
    machine: "mach",
    process: "proc",
  }).flatMap(([word, forms]) => forms.split(" ").map((form) => [form, word])),
);
const FILLER =
  /\b(?:standard|std|average|avg|mean|actual|planned|estimated|est|typical|the|(?<!part )of|per (?:unit|piece|part|item|pc|each)|each|ea)\b/g;

/** "Std. cycle_time per piece" is "cycle time". */
export function plainWords(header: string): string {
  const words = header
    .replace(/(\p{Ll})(\p{Lu}\p{Ll})/gu, "$1 $2")
    .normalize("NFKD")
    .replace(/\p{M}/gu, "")
    .toLowerCase()
    .replaceAll("#", " number ")
    .replace(/\/\s*(?=unit|piece|pc|part\b)/, " per ")
    .split(/[^\p{L}\p{N}]+/u);
  return words
    .map((word) => (Object.hasOwn(SHORT, word) ? SHORT[word] : word))
    .join(" ")
    .replace(FILLER, "")
    .replace(/ +/g, " ")
    .trim();
}

/** A header without its unit words, if it has any, and the forms in which the trade's words are looked for. */
const formsOf = rememberedByText((header) => {
  const { name } = parseHeader(header);
  const unitless = withoutUnitWords(name);
  return {
    unitless: unitless === name ? undefined : unitless,
    plainForms: new Set([name, unitless, header].map(plainWords)),
  };
});

/** Stands for a column that is known, and of no use. */
export const CLUTTER = extra(OF_NO_USE, "text", "");

export interface Matcher {
  /** The table's own columns, then the trade's. */
  fields: Field[];
  find(header: string): Match<Field> | undefined;
}

export const matcherFor = remembered((table: Field): Matcher => {
  const { extras, words } = tradeOf(table);
  const fields = [...columnsOf(table), ...extras];
  const vocabulary = columnVocabulary(table, columnsOf(table));
  const patterns = words.flatMap(([key, pattern], at) => {
    const item = [...fields, CLUTTER].find((field) => field.key === key);
    return item ? [{ item, pattern: new RegExp(`^(?:${pattern})$`), rank: TRADE_RANK - at / 1000 }] : [];
  });
  function find(header: string): Match<Field> | undefined {
    const own = vocabulary.find(header);
    if (own || header.length > 100 || !/[\p{L}#]/u.test(header)) return own;
    const { unitless, plainForms } = formsOf(header);
    const labelled = unitless === undefined ? undefined : vocabulary.find(unitless);
    if (labelled && labelled.rank > TRADE_RANK && isNumeric(labelled.item)) return { ...labelled, rank: TRADE_RANK };
    for (const plain of plainForms) {
      const found = patterns.find(({ pattern }) => pattern.test(plain));
      if (found) return { item: found.item, rank: found.rank };
    }
    return undefined;
  }
  return { fields, find };
});
