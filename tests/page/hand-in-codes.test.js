import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { BitWriter } from "../../web/features/classroom/exercise/bits.ts";
import { findCodes, readCode, shapeOf, tidyName, writeCode } from "../../web/features/classroom/exercise/code.ts";
import { markOf, mistakesOf } from "../../web/features/classroom/marks/findings.ts";
import { rollOf, withPaste } from "../../web/features/classroom/marks/roll.ts";
import { describeModel } from "../engine/support.js";
import { runs } from "../random.js";
import { exerciseOn, handInOf } from "./classroom.js";

const exercise = exerciseOn("assembly-network/bicycle");
const model = describeModel("assembly-network");
const shape = shapeOf(exercise, model);
const codeOf = (name, inspect, more) => writeCode(handInOf(exercise, name, { inspect }, more), shape);
const ada = codeOf("Ada", ["Fork"], { path: [{ inspect: [] }, { inspect: ["Brake"] }, { inspect: ["Fork"] }] });

describe("a hand-in code", () => {
  test("gives back any name, plan and path exactly", () => {
    const names = ["a", "b", "c", "d", "e", "f", "g"];
    const mixed = [{ key: "inspect", names }, { key: "rate" }];
    const plan = fc.record(
      { inspect: fc.subarray(names), rate: fc.double({ noNaN: true, noDefaultInfinity: true }).map((x) => x + 0) },
      { noNullPrototype: true },
    );
    const name = fc.string({ unit: "grapheme", maxLength: 8 }).map(tidyName).filter(Boolean);
    fc.assert(
      fc.property(name, plan, fc.array(plan, { maxLength: 5 }), fc.boolean(), (name, plan, path, sawBest) => {
        const handIn = handInOf(exercise, name, plan, { path, sawBest, draw: 8, triesUsed: 700 });
        const [{ code, fault }] = findCodes(`see ${writeCode(handIn, mixed)}thanks`);
        expect([fault, readCode(code, mixed)]).toEqual([undefined, handIn]);
      }),
      runs(300),
    );
  });

  test("is short, and counts the tries that it has no room to spell", () => {
    expect(ada.length).toBeLessThan(50);
    const wide = [{ key: "inspect", names: Array.from({ length: 500 }, (_, at) => at) }];
    const code = writeCode(
      handInOf(exercise, "Ada", { inspect: [499] }, { path: Array(40).fill({ inspect: [3] }) }),
      wide,
    );
    expect(code.length).toBeLessThan(420);
    expect(readCode(code, wide)).toMatchObject({
      plan: { inspect: [499] },
      triesUsed: 40,
      path: [{ inspect: [3] }, { inspect: [3] }],
    });
  });

  test.each([
    ["a form's export", `"2026/12/01","ada@example.org","${ada}"\r\n`],
    ["lower case, with a dash that a word processor changed", ada.toLowerCase().replace("-", "–")],
    ["a quoted mail", `> Here: ${ada.slice(0, 20)}\r\n> ${ada.slice(20)}\n> Thanks`],
    ["quoted-printable", `${ada.slice(0, 9)}=\n${ada.slice(9)}.`],
    ["a copy typed with O for 0", `QH1-${ada.slice(4).replaceAll("0", "O").replaceAll("1", "l")}`],
    ["text with a room number", `Room QH1-204, <b>${ada}</b>`],
  ])("is found in %s", (_, text) => expect(findCodes(text)).toEqual([{ code: ada }]));

  test("is never taken for whole once a character is changed, lost or cut off", () => {
    for (let at = 4; at < ada.length; at++) {
      const other = ada[at] === "7" ? "8" : "7";
      for (const text of [ada.slice(0, at) + other + ada.slice(at + 1), ada.slice(0, at) + ada.slice(at + 1)]) {
        expect(findCodes(`${text}\n${ada}`).map(({ fault }) => fault !== undefined)).toEqual([true, false]);
      }
      expect(findCodes(ada.slice(0, at)).map(({ fault }) => fault)).toEqual(at < 16 ? [] : ["cut"]);
    }
    expect(findCodes(ada.replace("QH1", "QH2"))[0].fault).toBe("newer");
  });

  test("of any contents at all is read or set aside, and never throws", () => {
    const symbols = fc
      .uint8Array({ maxLength: 60 })
      .map((bytes) => bytes.reduce((bits, byte) => bits.put(byte, 8), new BitWriter()).symbols());
    fc.assert(
      fc.property(
        symbols,
        fc.integer({ min: 4, max: ada.length }),
        fc.string({ unit: "binary" }),
        (tail, kept, noise) => {
          const code = ada.slice(0, kept) + tail;
          const { entries, setAside } = rollOf([{ code }, ...findCodes(noise + code + noise)], exercise.id, shape);
          expect(entries.length + setAside.length).toBeGreaterThan(0);
          expect(readCode(code, [{ key: "mean" }])?.plan.mean ?? 0).not.toBeNaN();
        },
      ),
      runs(300),
    );
  });
});

describe("the roll", () => {
  test("has each student's latest code, and says why any other does not count", () => {
    const later = codeOf(" ADA ", ["Brake"], { time: Date.UTC(2026, 11, 2) });
    const [bo, cy] = [codeOf("Bo", []), codeOf("Cy Young", [])];
    const stranger = writeCode(handInOf({ id: 5 }, "Di", { inspect: [] }), shape);
    const { entries, setAside } = rollOf(
      findCodes([later, ada, bo, bo, stranger, `From Cy: ${cy.slice(0, -4)}`].join("\n")),
      exercise.id,
      shape,
    );
    expect(entries.map(({ name, plan, earlier }) => [name, plan.inspect, earlier])).toEqual([
      ["ADA", ["Brake"], 1],
      ["Bo", [], 0],
    ]);
    expect(setAside.map(({ reason, whose }) => `${reason}: ${whose}`)).toEqual([
      "An earlier code under the same name: Ada",
      "The same code twice: Bo",
      "For another exercise, or another version of this one: Di",
      "Cut off before its end: Probably Cy Young, after “From Cy:”",
    ]);
  });

  test("notes students whose tries are the same", () => {
    const { path } = readCode(ada, shape);
    const { entries } = rollOf(
      findCodes([ada, codeOf("Bo", [], { path }), codeOf("Cy", ["Fork"])].join()),
      exercise.id,
      shape,
    );
    expect(entries.map(({ alike }) => alike)).toEqual([1, 1, 0]);
  });

  test("gains only the new rows when an export is pasted again", () => {
    const [a, b] = [{ code: "a" }, { code: "b" }];
    expect(withPaste([a, a], [a, a, b, b])).toEqual([a, a, b, b]);
  });
});

test("a mark falls evenly with the gap, and only a match gets it all", () => {
  expect([0, 1e-5, 0.1, 0.5, 3, undefined].map((gap) => markOf({ gap }, 0.5))).toEqual([100, 99, 80, 0, 0, 0]);
});

test("wrong choices are counted against each student's own best, and a tie is none", () => {
  const row = (inspect, arrivalRate, best, gap = 0.1) => ({
    gap,
    plan: { inspect, arrivalRate },
    best: { plan: { inspect: best, arrivalRate: 2 } },
  });
  const marked = [row(["A"], 2, ["B"]), row([], 3, ["B"]), row(["A"], 1, ["A"]), row(["C"], 9, ["B"], 0)];
  const [stations, rate] = describeModel("serial-line").plan.fields;
  expect(
    Object.fromEntries(mistakesOf(marked, [stations, rate]).map(({ choice, students }) => [choice, students])),
  ).toEqual({
    [`${stations.label} B: left out`]: 2,
    [`${stations.label} A: not needed`]: 1,
    [`${rate.label}: too high`]: 1,
    [`${rate.label}: too low`]: 1,
  });
});
