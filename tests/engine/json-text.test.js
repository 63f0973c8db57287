// The core on JSON text that JSON.stringify would never write, as a C++ program may pass it.
import fc from "fast-check";
import { expect, test } from "vitest";
import { readBinary } from "../../dist/engine/binary.js";
import createModule from "../../dist/generated/core.js";
import { runs } from "../random.js";

const module = await createModule({ wasmBinary: await readBinary(), locateFile: () => "core.wasm" });
const answer = (operation, text) => module.call(operation, text, "", undefined);
const messages = (text) => JSON.parse(answer("validate", text)).errors?.map(({ message }) => message) ?? [];

const caseWith = (product, rest = "") =>
  `{"version":1,"model":"process-mean","inputs":{"standardDeviation":1,"products":[{${product}}]}${rest}}`;
const PRODUCT = '"name":"A","price":1,"quantity":1,"lowerLimit":-1e15,"upperLimit":1e15';

test("text is refused as JSON just when JSON.parse refuses it", () => {
  const pieces = [...'"\\.eE-+019,:{}[] \né', "1.25", '"plain text"', "\\u00e9", "null"];
  const texts = fc.array(fc.constantFrom(...pieces), { maxLength: 6 }).map((some) => some.join(""));
  const isJson = (text) => {
    try {
      return JSON.parse(text) !== undefined;
    } catch {
      return false;
    }
  };
  fc.assert(
    fc.property(texts, (middle) => {
      for (const text of [middle, `{"a":${middle}}`, `{"a":1.5${middle}}`, `{"a":"plain text${middle}"}`]) {
        const [message] = messages(text);
        if (!message.includes("too large")) expect(message.includes("not valid JSON"), text).toBe(!isJson(text));
      }
    }),
    runs(1000),
  );
});

test.each([
  ['{"a long plain key": 0.123456789 x}', 1, 34],
  ['{"a": 1.25,\n "b": 1.5e3e4}', 2, 12],
  ['{"a": 1.25.5}', 1, 11],
  ['{"a": tru"plain text"}', 1, 10],
  ['{"a": "plain text\\x"}', 1, 19],
  ['{"a": "plain text', 1, 18],
])("the fault in %j is placed at line %i, column %i", (text, line, column) => {
  expect(messages(text)).toEqual([`This is not valid JSON: see line ${line}, column ${column}.`]);
});

test("a name and a number come back as they went in", () => {
  const names = fc.string({ unit: fc.oneof(fc.constantFrom(...'"\\\n\t\0\x1f.'), fc.string({ unit: "binary" })) });
  const means = fc.oneof(
    fc.double({ min: -1e14, max: 1e14, noNaN: true }),
    fc.integer().map((n) => n / 7),
  );
  fc.assert(
    fc.property(names, means, (ending, mean) => {
      const name = `Part ${ending}`.slice(0, 200).toWellFormed();
      const text = caseWith(`${PRODUCT},"name":${JSON.stringify(name)}`, `,"plan":{"mean":${mean}}`);
      const { plan, details } = JSON.parse(answer("evaluate", text));
      expect([details.products[0].name, plan.mean]).toEqual([name, mean + 0]);
    }),
    runs(300),
  );
});

test("of a key that is given twice the last counts, however it is spelled", () => {
  expect(messages(caseWith(`"price":"dear",${PRODUCT}`))).toEqual([]);
  expect(messages(caseWith(`${PRODUCT},"pr\\u0069ce":"dear"`))).toEqual([expect.stringContaining("not “dear”")]);
});

test("unknown keys are reported in order, however many there are", () => {
  const keys = Array.from({ length: 5000 }, (_, i) => `k${9999 - i}`);
  const { errors } = JSON.parse(answer("validate", caseWith(PRODUCT, keys.map((key) => `,"${key}":0`).join(""))));
  expect(errors.map(({ path }) => path.slice(1))).toEqual(keys.toSorted().slice(0, 1000));
});

test("nesting and numbers past their limits are refused by name", () => {
  expect(messages("[".repeat(16) + "]".repeat(16))[0]).toContain("must be a JSON object");
  expect(messages("[".repeat(17) + "]".repeat(17))[0]).toContain("limit of 16");
  expect(messages("[".repeat(1_000_000))[0]).toContain("limit of 16");
  expect(messages('{"a":1.7976931348623159e308}')).toEqual(["A number in the input is too large."]);
});

test("an answer's keys are in order, and whole numbers have no fraction", () => {
  const text = answer("evaluate", caseWith(PRODUCT, ',"plan":{"mean":2.0}'));
  const keys = Object.keys(JSON.parse(text));
  expect(keys).toEqual(keys.toSorted());
  expect(text).toContain('"plan":{"mean":2}');
});
