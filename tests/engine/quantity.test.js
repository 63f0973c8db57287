import fc from "fast-check";
import { afterEach, expect, test } from "vitest";
import { withTimesConverted } from "../../dist/case/convert-time.js";
import { formatFor, formatNumber, setNumberLocale, withDecimalMark } from "../../dist/case/format.js";
import { readQuantity } from "../../dist/case/quantity.js";
import { tableCsv } from "../../dist/sheets/export.js";
import { example } from "../examples.js";
import { runs } from "../random.js";
import { changed, describeModel, engine } from "./support.js";

const FIELDS = {
  rate: { kind: "probability" },
  number: { kind: "number" },
  time: { kind: "number", unit: "{time}" },
  flow: { kind: "number", unit: "units/{time}" },
  cost: { kind: "number", unit: "{currency}/{time}" },
  measure: { kind: "number", unit: "{measure}" },
};
const units = { time: "min", measure: "g" };
const typed = (kind, text, more) =>
  readQuantity(text, FIELDS[kind], { units, mark: ".", scale: kind === "rate" ? -2 : 0, ...more });

afterEach(() => setNumberLocale("en"));

test.each([
  ["rate", "0.5", 0.005],
  ["rate", "0.65", 0.0065],
  ["rate", "250 ppm", 0.00025],
  ["rate", "12/4000", 0.003],
  ["rate", "12 of 4,000", 0.003],
  ["rate", "12 out of 4.000", 0.003],
  ["rate", "1 in 200", 0.005],
  ["rate", "=12/4000", 0.003],
  ["rate", "=(8+4)/4000", 0.003],
  ["rate", "=100%-99.5%", 0.005],
  ["rate", "=100-2", 0.98],
  ["rate", "99,875", 0.99875],
  ["number", "40,000", 40000],
  ["number", "=18000/12", 1500],
  ["number", "= 18,000 / (2 x 6)", 1500],
  ["number", "=-2^2+1e-1", -3.9],
  ["number", "=0.1+0.2", 0.3],
  ["time", "45 s", 0.75],
  ["time", "45sec/pc", 0.75],
  ["time", "1:30", 1.5],
  ["time", "1:30 h", 90],
  ["time", "1:00:30", 60.5],
  ["time", "1 h 30 min", 90],
  ["time", "1m30s", 1.5],
  ["time", "1.5e1 s", 0.25],
  ["time", "40 per hour", 1.5],
  ["flow", "480/shift", 1],
  ["flow", "120 pcs an hour", 2],
  ["flow", "30 s", 2],
  ["cost", "€30/h", 0.5],
  ["cost", "525,600 per year", 1],
  ["measure", "1.2 kg", 1200],
])("a %s typed as %s is %d", (kind, text, value) => expect(typed(kind, text).value).toBe(value));

test.each([
  ["rate", "4000/12", /smaller count first/],
  ["rate", "=1-0.995", /could be 0.5% or 0.005%/],
  ["number", "=1/0", /divides by zero/],
  ["number", "=2*(3", /not complete/],
  ["number", "=alert(1)", /not a number/],
  ["number", `=${"(".repeat(5000)}1`, /not a number/],
  ["number", "45 s", /not a number/],
  ["time", "0/h", /endless/],
  ["cost", "45 s", /is a time/],
  ["measure", "3 mm", /not a number/],
])("a %s typed as %s is refused", (kind, text, message) => expect(typed(kind, text).problem).toMatch(message));

test("the box's own unit and number format decide what is bare", () => {
  expect(typed("rate", "50", { scale: -6 }).value).toBe(0.00005);
  expect(typed("number", "18.000", { mark: "," }).value).toBe(18000);
  expect(typed("number", "0.5", { mark: "," }).value).toBe(0.5);
  expect(typed("time", "90", { bareUnit: "s" }).value).toBe(1.5);
  expect(typed("time", "1:30", { bareUnit: "h" }).value).toBe(90);
  expect(typed("flow", "450/shift", { units: { ...units, hoursPerShift: 7.5 } }).value).toBe(1);
  expect(typed("time", "45 s", { units: {} }).problem).toMatch(/needs the case's time unit/);
});

test("no text makes the reader throw, or gives a number that is not finite", () => {
  const piece = fc.constantFrom(
    ..."0 1 12 4,000 . , : / = ( ) + - * ^ e % s min h per of shift x ppm kg".split(" "),
    " ",
  );
  const texts = fc.array(piece, { maxLength: 9 }).map((pieces) => pieces.join(""));
  const isSound = ({ value, problem }) => Number.isFinite(value) !== (typeof problem === "string");
  fc.assert(
    fc.property(fc.constantFrom(...Object.keys(FIELDS)), texts, (kind, text) => isSound(typed(kind, text))),
    runs(20_000),
  );
});

test("numbers go out in the format in use", () => {
  setNumberLocale("de");
  expect(formatNumber(18000.5, 6)).toBe("18.000,5");
  expect(tableCsv([["a,b", 0.25, 1500]])).toBe('\ufeff"a,b";0,25;1500\r\n');
  expect(withDecimalMark("“Op 1.2” ships 0.36%, not 1.5.")).toBe("“Op 1.2” ships 0,36%, not 1,5.");
});

test("times, rates and costs are each shown in a unit of their own", () => {
  const format = formatFor({
    units: { currency: "€", time: "min", showTimesIn: "s", showRatesPer: "shift", showCostsPer: "h" },
  });
  expect([format.value(FIELDS.time, 0.75), format.value(FIELDS.flow, 1), format.value(FIELDS.cost, 0.5)]).toEqual([
    "45 s",
    "480 units/shift",
    "€30.00 per h",
  ]);
});

test.each([
  ["serial-line/circuit-board-line", {}],
  [
    "serial-line/four-machines",
    { "/inputs/arrivalRate": null, "/inputs/revenue": { type: "squareRoot", coefficient: 300 } },
  ],
])("%s in another unit of time is the same plant", (id, changes) => {
  const theCase = changed(example(id), changes);
  const [before, after] = [theCase, withTimesConverted(describeModel(theCase.model), theCase, "min", "h")].map((each) =>
    engine.solve(each),
  );
  expect(after.plan.inspect).toEqual(before.plan.inspect);
  expect(Math.abs(after.objective / before.objective / 60 - 1)).toBeLessThan(1e-5);
});

test("a distribution's times are converted, and its shape is not", () => {
  const { inputs } = withTimesConverted(
    describeModel("batch-sampling"),
    example("batch-sampling/moulding"),
    "h",
    "min",
  );
  expect(inputs).toMatchObject({
    maxProductionRate: 5,
    transportCost: 90,
    timeToFailure: { shape: 2, scale: 6600 },
    defectRate: { alpha: 0.4 },
  });
});
