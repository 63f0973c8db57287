// Cases changed at random, by their models' descriptions alone.
import fc from "fast-check";
import { keysOf, membersOf, valueAt, withValue } from "../../dist/case/edit.js";
import { describeModel } from "./support.js";

const JUNK = [null, true, "", "5", "\u0000", -1, 0.5, 1e300, NaN, Infinity, [], [[]], [null], {}, { type: "x" }];

/** Within the field's range, with its ends and both extremes of size more often than chance would have them. */
function numberFor(field, near = field.default ?? 1) {
  const { min, max, minExcluded, maxExcluded } = field;
  const whole = (value) => (field.kind === "integer" ? Math.round(value) : value);
  const clamped = (value) => whole(Math.min(max, Math.max(min, value))) + 0;
  return fc
    .oneof(
      fc.constantFrom(min, max, 0, 1, 1e-300, 1e-9, 1 - 1e-12, -near),
      fc.integer({ min: -15, max: 15 }).map((power) => 10 ** power),
      fc.integer({ min: 1, max: 400 }).map((percent) => (near * percent) / 100),
      fc.integer({ min: 1, max: 999 }).map((step) => Math.max(min, 0) + (Math.min(max, 100) * step) / 1000),
    )
    .map(clamped)
    .filter((value) => !(minExcluded && value === min) && !(maxExcluded && value === max));
}

const itemOf = (field) => ({ ...field, kind: { table: "group", names: "reference", numbers: "number" }[field.kind] });

/** A value that the field's description allows. `theCase` has the rows that it may refer to. */
export function valueFor(field, theCase, old) {
  const names = theCase.inputs[field.source]?.map(({ name }) => name) ?? [];
  const record = (fields, fixed = {}) =>
    fc.record(
      { ...fixed, ...Object.fromEntries(fields.map((member) => [member.key, valueFor(member, theCase)])) },
      {
        requiredKeys: [...Object.keys(fixed), ...fields.filter(({ required }) => required).map(({ key }) => key)],
        noNullPrototype: true,
      },
    );
  switch (field.kind) {
    case "flag":
      return fc.boolean();
    case "text":
    case "name":
      return fc.nat(999).map((number) => `New ${number}`);
    case "reference":
      return fc.constantFrom(...names, ...(names.length > 0 ? [] : ["Nothing"]));
    case "names":
      return fc.subarray(names);
    case "choice":
      return fc.constantFrom(...field.fields.map(({ key }) => key));
    case "numbers":
    case "table":
      return fc.array(valueFor(itemOf(field), theCase), { minLength: field.minCount, maxLength: field.minCount + 3 });
    case "group":
      return record(field.fields);
    case "variant":
      return fc.oneof(...field.fields.map(({ key, fields }) => record(fields, { type: fc.constant(key) })));
    default:
      return numberFor(field, typeof old === "number" ? old : undefined);
  }
}

/** Every described place of a case, filled or not, with a table's first rows and its whole columns (*). */
export function placesIn(theCase) {
  const under = (field, pointer) => {
    const value = valueAt(theCase, pointer);
    if (field.kind !== "table") {
      const members = value === undefined && pointer === "/plan" ? [] : membersOf(field, value);
      return [{ field, pointer }, ...members.flatMap((member) => under(member, `${pointer}/${member.key}`))];
    }
    const rows = (value ?? []).slice(0, 4).flatMap((_, i) => under(itemOf(field), `${pointer}/${i}`));
    const columns = rows.length > 0 ? field.fields.filter((column) => "min" in column || column.kind === "choice") : [];
    return [
      { field, pointer },
      ...rows,
      ...columns.map((column) => ({ field: column, pointer: `${pointer}/*/${column.key}` })),
    ];
  };
  const model = describeModel(theCase.model);
  return ["inputs", "plan", "options"].flatMap((part) => under(model[part], `/${part}`));
}

function applied(theCase, [pointer, value]) {
  const [table, column] = pointer.split("/*");
  const parent = valueAt(theCase, pointer.replace(/\/[^/]*$/, ""));
  if (value === undefined && Array.isArray(parent)) {
    return withValue(theCase, pointer.replace(/\/[^/]*$/, ""), parent.toSpliced(Number(keysOf(pointer).at(-1)), 1));
  }
  if (column === undefined) return withValue(theCase, pointer, value);
  const rows = valueAt(theCase, table);
  return Array.isArray(rows)
    ? withValue(
        theCase,
        table,
        rows.map((row) => withValue(row, column, value)),
      )
    : theCase;
}

/** One to four changes. `junk` is how many in twenty put in something that the description forbids. */
export function mutated(theCase, junk = 2) {
  const change = fc.constantFrom(...placesIn(theCase)).chain(({ field, pointer }) => {
    const beyond = "min" in field ? [field.min, field.max, field.min - 1e-9, field.max * 1.001] : [];
    const value = fc.oneof(
      { weight: 19 - junk, arbitrary: valueFor(field, theCase, valueAt(theCase, pointer)) },
      { weight: 1, arbitrary: fc.constant(undefined) },
      { weight: junk, arbitrary: fc.constantFrom(...JUNK, ...beyond, { unknownKey: 1 }) },
    );
    return fc.tuple(fc.constant(pointer), value);
  });
  return fc.array(change, { minLength: 1, maxLength: 4 }).map((changes) => changes.reduce(applied, theCase));
}
