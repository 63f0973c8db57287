// Files that could pass for other figures than they hold. Each gives the right value, a question or a problem.
import { describe, expect, test } from "vitest";
import { readMeasurements } from "../../../dist/sheets/measurements/read.js";
import { readMoment } from "../../../dist/sheets/trade/moments.js";
import { openQuestions, pump, read, readClean } from "./support.js";

const lines = (...rows) => rows.join("\n");
const empty = (model, time) => ({ version: 1, model, units: { time }, inputs: {} });
const [line, plant, quality] = [empty("serial-line", "min"), empty("batch-sampling", "h"), empty("cost-of-quality")];
const answers = { fit: "data", scale: "usual" };
const inputsOf = async (text, base, more) =>
  (await readClean(text, base, { answers: { ...answers, ...more } })).case.inputs;

describe("a routing", () => {
  test("a column of units is not for a time whose header has its own, nor for breakdowns", async () => {
    const text = lines("Operation,Run time,Unit,Test time (s),MTTR (min)", "Saw,1.5,h,30,45");
    expect((await inputsOf(text, line)).machines).toEqual([
      { name: "Saw", processTime: 90, inspectionTime: 0.5, meanTimeToRepair: 45 },
    ]);
  });

  test("each time takes the unit beside it", async () => {
    const text = lines("Operation,Setup,Unit,Run time,Unit,Test time,Unit", "Saw,2,h,3,min,30,s");
    expect((await inputsOf(text, line)).machines).toEqual([{ name: "Saw", processTime: 3, inspectionTime: 0.5 }]);
  });

  test("a rate is not divided by the cavities again", async () => {
    const text = lines("Operation,Units per hour,Cavities", "Mould,120,4");
    expect((await inputsOf(text, line)).machines).toEqual([{ name: "Mould", processTime: 0.5 }]);
  });

  test("a time without any unit is said to be taken in the case's", async () => {
    const { questions } = await readClean("Operation,Cycle time\nSaw,45", line);
    expect(questions).toMatchObject([{ topic: "time", answer: "min", assumed: true }]);
  });
});

describe("a log of counts", () => {
  const shaft = async (files, more) => (await inputsOf(files, pump, more)).operations[1];

  test.each([
    ["scrap and rework", lines("Part,Inspected,Scrapped,Reworked", "Shaft,100,1,5", "Shaft,100,1,1")],
    ["rejects and rework", lines("Part,Inspected,Rejected,Reworked", "Shaft,200,8,6")],
    [
      "two files",
      {
        "a.csv": "Part,Inspected,Rejected,Reworked\nShaft,100,6,6",
        "b.csv": "Part,Inspected,Rejected,Reworked\nShaft,100,2,0",
      },
    ],
  ])("%s give the share that is reworked", async (_, files) =>
    expect(await shaft(files)).toMatchObject({ defectRate: 0.04, reworkShare: 0.75, unitsInspected: 200 }),
  );

  test("subtotals are a question, and are then left out", async () => {
    const text = lines(
      "Date,Part,Tested,Failed",
      "1 May,Shaft,100,4",
      "2 May,Shaft,100,0",
      "Shaft total,,200,4",
      "Total,,200,4",
      "Average,,100,2",
    );
    expect(openQuestions(await read(text))).toMatchObject([{ topic: "total" }]);
    expect(await shaft(text, { total: "skip" })).toMatchObject({ defectRate: 0.02, unitsInspected: 200 });
  });

  test("good units that each kind of defect repeats count once", async () => {
    const text = lines("Part,Good,Defect type,Defects", "Shaft,95,Burr,2", "Shaft,95,Dent,3");
    expect(await shaft(text, { meaning: "same" })).toMatchObject({ defectRate: 0.05, unitsInspected: 100 });
  });
});

test("a lot with a row for each kind of defect is one lot", async () => {
  const text = lines("Lot,Sample size,Defect type,Defects", "A,50,Burr,1", "A,50,Dent,2", "B,50,Burr,2", "B,,Dent,1");
  const { sheets, case: theCase } = await readClean(text, plant, { answers: { meaning: "same" } });
  expect([sheets[0].fits[0].count, theCase.inputs.defectRate]).toEqual([2, { type: "constant", value: 0.06 }]);
});

test("the parts of an assembly with a quantity of 0 go with it", async () => {
  const text = lines("Level,Part,Qty", "0,Pump,1", "1,Seal,2", "1,Spares,0", "2,Seal,1", "2,Bag,1");
  const { operations, flows } = await inputsOf(text, empty("assembly-network"));
  expect([operations, flows]).toEqual([
    [{ name: "Pump" }, { name: "Seal" }],
    [{ from: "Seal", to: "Pump", quantity: 2 }],
  ]);
});

describe("a downtime log", () => {
  test("a machine has its stops in any spelling, and those under its name", async () => {
    const text = lines("Machine,Downtime (h)", "Press 1,1", ",2", "Press 2,9", "PRESS\u00a01,3");
    expect((await inputsOf(text, plant, { machine: "Press 1" })).timeToRepair.values).toEqual([1, 2, 3]);
  });

  test("a stop that has not ended is left out with a note", async () => {
    const text = lines(
      "Start,Downtime (h)",
      "2026-01-05 08:00,1",
      "2026-01-06 08:00,2",
      "2026-01-08 08:00,4",
      "2026-01-09 08:00,",
    );
    expect((await readClean(text, plant)).notes).toContainEqual(expect.stringContaining("no end: row 5"));
  });

  test.each([
    ["5 Jan 2026 08:00 UTC", "2026-01-05T08:00Z"],
    ["mardi 5 mai 2026 08:00", "2026-05-05T08:00Z"],
    ["2026-01-05T08:00:00+01:00", "2026-01-05T07:00Z"],
  ])("%s is %s", (text, iso) => {
    const { day, time } = readMoment(text, false);
    expect(day + time).toBe(Date.parse(iso) / 1000);
  });

  test.each(["5 Jan 2026 8 AM", "5 Jan 2026 08.30", "2026-01-05 08:75", "2026-01-05 31:00", "5/1/202", "08:00-09:30"])(
    "%s is no moment",
    (text) => expect(readMoment(text, false)).toBeUndefined(),
  );
});

describe("an FMEA", () => {
  const header = "Process step,Failure mode,Cause,Occurrence,Controls,Detection";

  test("a cause keeps each of its controls, and counts once", async () => {
    const text = lines(header, "Solder,Bridge,Paste,7,Camera,3", ",,paste,7,Test,5", ",,,,X-ray,4", "Place,,,,,");
    const { failures, detections } = await inputsOf(text, quality);
    expect(failures).toEqual([{ name: "Bridge", probability: 0.01 }]);
    expect(detections.map(({ checkpoint, probability }) => [checkpoint, probability])).toEqual([
      ["Camera", 0.95],
      ["Test", 0.8],
      ["X-ray", 0.9],
    ]);
  });

  test("a cause without a rank is left out with a note", async () => {
    const { notes } = await readClean(lines(header, "Solder,Bridge,Paste,7,,", ",,Stencil,,,"), quality, { answers });
    expect(notes).toContainEqual(expect.stringContaining("without a rank: row 3"));
  });
});

test.each([
  ["a unit that is no time", line, "Operation,Run time,Unit\nSaw,1.5,H/100", "cell C2"],
  ["n/a for a count", pump, "Part,Inspected,Rejected\nShaft,100,n/a\nShaft,100,2", "cell C2"],
  ["a garbled count", pump, "Part,Inspected,Rejected\nShaft,100,1O\nShaft,100,2", "cell C2"],
  ["more reworked than defective", pump, "Part,Inspected,Rejected,Reworked\nShaft,100,2,5", "data.csv"],
  ["lots without any count of defects", plant, "Lot,Inspected,Defective\nA,50,\nB,50,", "data.csv"],
  ["a stop without its start", plant, "Date,Start,End\n2026-01-05,,09:00\n2026-01-06,08:00,09:00", "cell B2"],
  ["a garbled duration", plant, "Downtime (h),Cause\n1,Jam\nabout 2,Belt", "cell A3"],
  ["two ranks for one cause", quality, "Failure mode,Cause,Occurrence\nBridge,Paste,7\nBridge,Paste,2", "cell C3"],
  ["a garbled rank", quality, "Failure mode,Cause,Occurrence\nBridge,Paste,7\nBridge,Stencil,6?", "cell C3"],
  ["a total under a parent without one", pump, "Level,Part,Total qty\n0,Pump,1\n1,Rotor,\n2,Shaft,4", "cell C4"],
  ["a level of endless length", pump, `Level,Part\n0,Pump\n${".".repeat(201)}1,Shaft`, "cell A3"],
])("%s stops the file, as the case could not show it", async (_, base, text, place) => {
  const { problems } = await read(text, answers, { base });
  expect(problems.filter(({ isMendable }) => !isMendable)[0]?.place).toContain(place);
});

describe("measurements", () => {
  const measure = (content) => readMeasurements({ name: "data", content }, { measure: "g" });

  test.each([
    ["5.1\nn/a\n5.2\nbroken\n5.3", "“n/a” (A2) and “broken” (A4)"],
    ["Weight\nbroken\n5.1\n5.2\n5.3", "“broken” (row 2)"],
    ["O.51\n0.52\n0.53", "“O.51” (row 1)"],
  ])("what %j loses is said", async (text, said) =>
    expect((await measure(text)).notes).toEqual([expect.stringContaining(said)]),
  );

  test.each(["5.1\n5.2\n5.O\n5.3", "51\n52\n5O\n53", "500 g\n0.5 kg\n0.51\n501 g"])(
    "%j has a problem in its third row",
    async (text) => expect((await measure(text)).problems).toMatchObject([{ place: "data, cell A3" }]),
  );

  test("one wide row over many short ones counts as a full sheet", () =>
    expect(measure(`${"1;".repeat(999)}1\n${"1\n".repeat(5000)}`)).rejects.toThrow(/5,000,000 cells/));
});
