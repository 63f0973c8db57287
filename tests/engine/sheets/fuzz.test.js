// QUALOPT_RUNS and QUALOPT_SEED make these longer and other.
import fc from "fast-check";
import { expect, test } from "vitest";
import { FileError } from "../../../dist/sheets/limits.js";
import { readMeasurements } from "../../../dist/sheets/measurements/read.js";
import { runs } from "../../random.js";
import { read, readClean } from "./support.js";

const empty = (model) => ({ version: 1, model, units: { time: "h" }, inputs: {} });
const csv = (rows) => rows.map((cells) => cells.join(";")).join("\n");

const SAMPLES = [
  ["assembly-network", "Level;Part;Qty;Cost", "0;Pump;1;9", "1;Rotor;2;3", "2;Shaft;1;1", "1;Seal;4;1"],
  ["assembly-network", "Item no;Part;Total qty", "1;Pump;1", "1.1;Rotor;2", "1.1.1;Shaft;4", "1.2;Seal;4"],
  ["assembly-network", "Part;Goes into;Qty", "Pump;;1", "Rotor;Pump;2", "Seal;Pump (2), Rotor;1"],
  [
    "assembly-network",
    "Part;Inspected;Defect type;Scrap;Rework",
    "Pump;90;Burr;2;1",
    "Pump;;Dent;1;0",
    "Seal;50;Cut;1;",
  ],
  [
    "serial-line",
    "Op no;Operation;Base quantity;Run time;Unit;Cost per hour;SD",
    "20;Saw;10;5;min;40;1",
    "10;Turn;1;45;s;60;2",
  ],
  [
    "cost-of-quality",
    "Step;Failure mode;Effect;Cause;Occ;Controls;Det",
    "A;Bridge;Dead;Paste;7;Camera;3",
    ";;Dead;Wear;6;Test;5",
  ],
  [
    "batch-sampling",
    "Date;Start;End;Downtime",
    "2026-01-05;8:00;9:00;1",
    "2026-01-07;22:00;2:00;4",
    "2026-01-09;1:00;;2",
  ],
  ["batch-sampling", "Lot;Inspected;Defective", "A;50;1", "B;80;9", "C;50;0"],
  ["measurements", "Lot;X1 (mm);X2 (mm)", "1;12.1;12.3", "2;12.2;12.0", "3;11.9;12.4"],
].map(([kind, ...rows]) => ({ kind, rows: rows.map((row) => row.split(";")) }));

const ODD =
  '|0|-1|0.5|1,234|1e308|1e-320|5%|n/a|-|#REF!|=1/0|1:30|2 h|3/h|1.1|..2|Pump|Total|__proto__|2026-02-30|"|(3)'.split(
    "|",
  );
const damaged = fc
  .tuple(
    fc.constantFrom(...SAMPLES),
    fc.array(fc.tuple(fc.nat(), fc.nat(), fc.oneof(fc.constantFrom(...ODD), fc.constantFrom(...ODD), fc.string())), {
      maxLength: 4,
    }),
  )
  .map(([{ kind, rows }, edits]) => {
    const copy = structuredClone(rows);
    for (const [row, column, text] of edits) copy[row % copy.length][column % copy[0].length] = text;
    return { kind, text: csv(copy) };
  });

const numbersIn = (value) =>
  typeof value === "number"
    ? [value]
    : typeof value === "object" && value
      ? Object.values(value).flatMap(numbersIn)
      : [];

test("a damaged file is refused with a reason, or gives finite numbers", () =>
  fc.assert(
    fc.asyncProperty(damaged, async ({ kind, text }) => {
      const reading =
        kind === "measurements"
          ? readMeasurements({ name: "data", content: text })
          : read(text, { scale: "usual" }, { base: empty(kind) });
      const outcome = await reading.catch((error) => error);
      if (outcome instanceof Error) expect(outcome).toBeInstanceOf(FileError);
      else if (outcome.problems.length === 0)
        expect(numbersIn(outcome.values ?? outcome.case).filter((value) => !Number.isFinite(value))).toEqual([]);
    }),
    runs(60),
  ));

/** Each part's depth and quantity, in the order of an indented bill. */
const trees = fc
  .array(fc.tuple(fc.nat(5), fc.integer({ min: 1, max: 9 })), { minLength: 2, maxLength: 25 })
  .map((steps) => {
    const path = [{ name: "Top", outline: "1", parts: 0 }];
    return steps.map(([wish, quantity], at) => {
      path.length = Math.min(wish + 1, path.length);
      const parent = path.at(-1);
      const part = { name: `Part ${at}`, outline: `${parent.outline}.${++parent.parts}`, parts: 0 };
      path.push(part);
      return { ...part, parent: parent.name, depth: path.length - 1, quantity };
    });
  });

test("a bill gives the same flows by levels, outline numbers, indentation and parents", () =>
  fc.assert(
    fc.asyncProperty(trees, async (parts) => {
      const forms = [
        ["Level;Part;Qty", "0;Top;1", ({ depth, name }) => [depth, name]],
        ["Item no;Part;Qty", "1;Top;1", ({ outline, name }) => [outline, name]],
        ["Part;Qty", "Top;1", ({ depth, name }) => ["  ".repeat(depth) + name]],
        ["Parent;Part;Qty", ";Top;1", ({ parent, name }) => [parent, name]],
      ];
      const expected = parts.map(({ name, quantity, parent }) => `${name} ${quantity} ${parent}`).sort();
      for (const [header, top, cells] of forms) {
        const text = csv([[header], [top], ...parts.map((part) => [...cells(part), part.quantity])]);
        const { flows } = (await readClean(text, empty("assembly-network"))).case.inputs;
        expect(flows.map(({ from, quantity, to }) => `${from} ${quantity} ${to}`).sort()).toEqual(expected);
      }
    }),
    runs(4),
  ));
