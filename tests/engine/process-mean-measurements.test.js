import { expect, test } from "vitest";
import { readMeasurements } from "../../web/models/process-mean/read-measurements.ts";

test.each([
  ["500.1\r\n499.8\r\n", [500.1, 499.8]],
  ["500,1\t499,8;501", [500.1, 499.8, 501]],
  ["500.1, 499.8, 501", [500.1, 499.8, 501]],
  ["500.1,499.8", [500.1, 499.8]],
  ["500,499,501", [500, 499, 501]],
  ["500 499\n501 502", [500, 499, 501, 502]],
  ["1,234.5\n1,235.5", [1234.5, 1235.5]],
  ["1\u00a0234,5\n1.235,5", [1234.5, 1235.5]],
  ["10,125\n10,25", [10.125, 10.25]],
  ["−0.02 1e-2", [-0.02, 0.01]],
])("reads %j", (text, values) => {
  expect(readMeasurements(text)).toEqual({ values, skipped: [], isAmbiguous: false });
});

test("words are left out and listed", () => {
  expect(readMeasurements("Weight\n500 g\n501 g")).toMatchObject({ values: [500, 501], skipped: ["Weight", "g", "g"] });
});

test("a comma that could mean either is not guessed", () => {
  expect(readMeasurements("10,125\n10,250").isAmbiguous).toBe(true);
  expect(readMeasurements("10,125\n10,250", ",").values).toEqual([10.125, 10.25]);
  expect(readMeasurements("10,125\n10,250", ".").values).toEqual([10125, 10250]);
});
