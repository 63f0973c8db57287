import { expect, test } from "vitest";
import { encodeLink } from "../../wasm/case/link.ts";
import { codesIn, handoutIn, wordsIn } from "../../web/features/classroom/arrivals.ts";
import { shapeOf, writeCode } from "../../web/features/classroom/exercise/code.ts";
import { MOST_CODES } from "../../web/features/classroom/marks/roll.ts";
import { describeModel } from "../engine/support.js";
import { exerciseOn, handInOf } from "./classroom.js";

const exercise = exerciseOn("assembly-network/bicycle");
const shape = shapeOf(exercise, describeModel("assembly-network"));
const code = writeCode(handInOf(exercise, "Ada", { inspect: ["Fork"] }), shape);
const address = `https://example.org/q/${encodeLink({ handout: exercise, view: { mode: "exercise" } })}`;
const lessonSaying = (text) => ({ kind: "lesson", version: 1, steps: [{ text, case: exercise.case }] });

test("a link or a code among the words of a lesson or a case leaves the file what it is", () => {
  const words = `Now do ${address} and send a code like ${code}`;
  const [lesson, theCase] = [lessonSaying(words), { ...exercise.case, notes: words }];
  expect(handoutIn(JSON.stringify(lesson)).handout).toEqual(lesson);
  expect(handoutIn(JSON.stringify(theCase))).toBeUndefined();
  expect(codesIn(JSON.stringify(lesson), JSON.stringify(theCase))).toEqual([]);
  expect(codesIn(JSON.stringify({ messages: [words] }))).toEqual([{ code }]);
});

test("an exercise's file and a form's export can be given together, in either order or in one paste", () => {
  const texts = [JSON.stringify(exercise), `Name,Code\nAda,${code}\n`];
  for (const given of [texts, texts.toReversed(), [["```json", texts[0], "```", texts[1]].join("\n")]]) {
    expect(handoutIn(...given).handout).toEqual(exercise);
    expect(codesIn(...given)).toEqual([{ code }]);
  }
});

test("reading stops at the first code too many", () =>
  expect(codesIn(`${code}\n`.repeat(2 * MOST_CODES))).toHaveLength(MOST_CODES + 1));

test("a damaged code is put down to its own row, however rows end", () => {
  for (const end of ["\n", "\r\n", "\r"])
    expect(codesIn(`Ada,late${end}Bo,${code.slice(0, -4)}`)).toMatchObject([{ fault: "cut", context: "Bo," }]);
});

test("a lesson that is not in Unicode is refused, while codes are read in any", async () => {
  const cyrillic = "\xcf\xf0\xe8\xe2\xe5\xf2";
  const read = (text) => wordsIn({ name: "file", content: Buffer.from(text, "latin1") }, false);
  // The second is a euro sign in Korean, which would pass for Western letters.
  for (const words of [cyrillic, "\xa2\xe6"])
    await expect(read(JSON.stringify(lessonSaying(words)))).rejects.toThrow(/UTF-8/);
  expect(codesIn(await read(`${cyrillic};${code}`))).toEqual([{ code }]);
});
