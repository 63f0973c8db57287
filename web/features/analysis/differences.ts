// The inputs in which two cases of one model differ.

import { withTimesConverted } from "../../../wasm/case/convert-time.js";
import { membersOf, type Row, rowsAt, valueAt } from "../../../wasm/case/edit.js";
import { rowName } from "../../../wasm/case/row-name.js";
import { caseTimeUnit } from "../../../wasm/case/units.js";
import type { Field, ModelDescription } from "../../../wasm/engine/description.js";
import type { Case } from "../../../wasm/engine/types.js";

export interface Difference {
  label: string;
  field: Field;
  before: unknown;
  after: unknown;
}

const text = (label: string): Field => ({ key: "", kind: "text", label, required: false, fields: [] });

function valueDifference(label: string, field: Field, given: unknown[]): Difference[] {
  const [before, after] = given.map((value) => value ?? field.default);
  return JSON.stringify(before) === JSON.stringify(after) ? [] : [{ label, field, before, after }];
}

/** Rows are matched by name, so that one inserted row is one difference. */
function tableDifferences(table: Field, sides: Row[][]): Difference[] {
  const [before = new Map(), after = new Map()] = sides.map(
    (rows) => new Map(rows.map((row, index) => [rowName(table, row, index), row])),
  );
  const found = [...new Set([...before.keys(), ...after.keys()])].flatMap((name) => {
    const rows = [before.get(name), after.get(name)];
    if (rows.includes(undefined)) {
      const presence = rows.map((row) => (row ? "present" : "absent"));
      return valueDifference(`${table.label}: ${name}`, text(table.label), presence);
    }
    return table.fields.flatMap((column) =>
      valueDifference(
        `${column.label}, ${name}`,
        column,
        rows.map((row) => row[column.key]),
      ),
    );
  });
  const order = (names: Map<string, Row>, other: Map<string, Row>): string =>
    JSON.stringify([...names.keys()].filter((name) => other.has(name)));
  if (order(before, after) === order(after, before)) return found;
  return [
    ...found,
    { label: `Order of ${table.label.toLowerCase()}`, field: text(""), before: "as it was", after: "changed" },
  ];
}

export function differences(fields: Field[], before: unknown, after: unknown, prefix = ""): Difference[] {
  return fields.flatMap((field) => {
    const label = prefix + field.label;
    const sides = [before, after].map((side) => valueAt(side, `/${field.key}`));
    if (field.kind === "table")
      return tableDifferences(
        field,
        sides.map((rows) => rowsAt(rows, "")),
      );
    if (field.kind !== "group" && field.kind !== "variant") return valueDifference(label, field, sides);
    const members = new Map(sides.flatMap((side) => membersOf(field, side)).map((member) => [member.key, member]));
    const types = field.kind === "variant" ? sides.map((side) => valueAt(side, "/type")) : [];
    return [
      ...valueDifference(label, { ...field, kind: "choice" }, types),
      ...differences([...members.values()], sides[0], sides[1], `${label}: `),
    ];
  });
}

/** A pinned case with its numbers in the open case's unit of time, which may have changed since. */
export function inUnits(units: Case["units"], pinned: Case, model: ModelDescription): Case {
  const [from, to] = [caseTimeUnit(pinned.units), caseTimeUnit(units)];
  return from && to && from !== to ? withTimesConverted(model, { ...pinned, units }, from, to) : pinned;
}
