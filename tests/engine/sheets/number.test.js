import fc from "fast-check";
import { expect, test } from "vitest";
import { decimalMarkAmong, readNumber } from "../../../dist/case/number.js";
import { readOption } from "../../../dist/case/quantity.js";
import { runs } from "../../random.js";

const typed = (text, kind = "number") => readOption(text, { kind });

test.each([
  ["7%", 0.07],
  ["1,1 %", 0.011],
  ["20000 ppm", 0.02],
  ["5‰", 0.005],
  ["0,123", 0.123],
  ["1.234", 1.234],
  ["1.234,5", 1234.5],
  ["1\u202f234,50\u00a0€", 1234.5],
  ["CHF 1’234.50", 1234.5],
  ["-$1,234,567", -1234567],
  ["₹12,34,567", 1234567],
  ["(5.50)", -5.5],
  ["5,–", 5],
  ["−1.5E+3", -1500],
  ["1,5 × 10^-3", 0.0015],
  ["１２．５", 12.5],
  [".5", 0.5],
  ["-0", 0],
])("%s is %d", (text, value) => expect(typed(text)).toEqual({ value }));

test.each([
  "",
  ".",
  "1 2",
  "1,2,3",
  "1.2.3",
  "12,34.5",
  "1/2",
  "5k",
  "2 h",
  "0x10",
  "NaN",
  "1e999",
  "5%%",
  "--5",
  "$5%",
])("“%s” is refused", (text) => expect(typed(text)).toHaveProperty("problem"));

test("1,234 is refused with both readings, unless the field allows only one", () => {
  expect(typed("1,234").problem).toMatch(/could be 1234 or 1\.234.*comma/);
  expect(typed("1,234", "integer")).toEqual({ value: 1234 });
  expect(typed("1,234%", "probability")).toEqual({ value: 0.01234 });
});

test("other cells settle the decimal mark, if they agree", () => {
  const first = (...texts) => readNumber(texts[0], { kind: "number" }, { mark: decimalMarkAmong(texts) });
  expect(first("1,234", "0,5")).toEqual({ value: 1.234 });
  expect(first("1,234", "0.5")).toEqual({ value: 1234 });
  expect(first("1.234", "0,5")).toEqual({ value: 1234 });
  expect(first("1,234", "0,5", "0.5")).toHaveProperty("problem");
});

test("every number reads back from its own digits", () => {
  const numbers = fc.double({ noNaN: true, noDefaultInfinity: true });
  fc.assert(
    fc.property(numbers, (value) => typed(String(value)).value === value),
    runs(2000),
  );
});
