// How a model's nested fields lie flat in a workbook: one sheet a table or list, and one sheet of single values.

import type { Description, Field, ModelDescription } from "../engine/description.js";
import { valueAt } from "./edit.js";
import { remembered } from "./remembered.js";

/** A place in a case. */
export interface Slot {
  /** The path without "inputs", as files and options give it: "operations", "budgets.appraisal", "plan.mean". */
  id: string;
  pointer: string;
  /** With the labels of the groups around it. */
  label: string;
  field: Field;
  /** For a member of a variant: where the variant's type is, and the types that have this member. */
  variant?: { pointer: string; types: string[] };
}

export interface Layout {
  model: ModelDescription;
  settings: Slot[];
  tables: Slot[];
}

/** The id of the sheet of single values, beside the ids of the tables. */
export const SETTINGS = "case";

export const idOf = (pointer: string): string => pointer.replace(/^\/(inputs\/)?/, "").replaceAll("/", ".");

export const isList = ({ kind }: Field): boolean => kind === "table" || kind === "names" || kind === "numbers";

const listColumns = new WeakMap<Field, Field[]>();

/** A list is a table of one column, which is the same object each time. Numbers that end at 1 are rates. */
export function columnsOf(field: Field): Field[] {
  if (field.kind === "table") return field.fields;
  const kind = field.kind === "names" ? "reference" : field.max === 1 ? "probability" : "number";
  const columns = listColumns.get(field) ?? [{ ...field, kind, required: true }];
  listColumns.set(field, columns);
  return columns;
}

/** Every table, list and single value under a group, in order. */
export function slotsOf(group: Field, pointer: string, prefix = ""): Slot[] {
  return group.fields.flatMap((field): Slot[] => {
    const here = `${pointer}/${field.key}`;
    const label = field.label.startsWith(prefix.slice(0, -2)) ? field.label : prefix + field.label;
    const slot = (at: string): Slot => ({
      id: idOf(at),
      pointer: at,
      label,
      field,
    });
    if (field.kind === "group") return slotsOf(field, here, `${label}: `);
    if (field.kind !== "variant") return [slot(here)];

    const type: Slot = { ...slot(`${here}/type`), field: { ...field, kind: "choice" } };
    const members = new Map<string, Slot>();
    for (const alternative of field.fields) {
      for (const member of slotsOf(alternative, here, `${label}: `)) {
        const types = [...(members.get(member.id)?.variant?.types ?? []), alternative.key];
        members.set(member.id, { ...(members.get(member.id) ?? member), variant: { pointer: type.pointer, types } });
      }
    }
    return [type, ...members.values()];
  });
}

const layouts = remembered((heading: Field) => remembered((model: ModelDescription) => laidOut(heading, model)));

export const layoutOf = ({ heading }: Description, model: ModelDescription): Layout => layouts(heading)(model);

function laidOut(heading: Field, model: ModelDescription): Layout {
  const slots = [
    ...slotsOf(heading, ""),
    ...slotsOf(model.inputs, "/inputs"),
    ...slotsOf(model.plan, "/plan", "Own plan: "),
    ...slotsOf(model.plan, "/today", "Today: "),
    ...slotsOf(model.options, "/options", "Options: "),
  ];
  return {
    model,
    settings: slots.filter(({ field }) => !isList(field)),
    tables: slots.filter(({ field }) => isList(field)),
  };
}

/** False for a member of a variant whose chosen type has no such member. */
export function applies({ variant }: Slot, root: unknown): boolean {
  const type = variant && valueAt(root, variant.pointer);
  return !variant || type === undefined || variant.types.includes(String(type));
}
