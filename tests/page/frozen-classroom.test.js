import { expect, test } from "vitest";
import { handoutIn } from "../../web/features/classroom/arrivals.ts";
import { findCodes, readCode, shapeOf } from "../../web/features/classroom/exercise/code.ts";
import { variantOf } from "../../web/features/classroom/exercise/variants.ts";
import { readHandout } from "../../web/state/read-handout.ts";
import { describeModel } from "../engine/support.js";
import { frozenClasses, frozenFile } from "../frozen.js";

test.each(frozenClasses.flatMap(({ links }) => Object.entries(links)))(
  "the version 1 %s opens whole from its file and its link",
  (name, link) => {
    const text = frozenFile(`classroom/${name}.json`).toString();
    for (const given of [text, link]) expect(readHandout(handoutIn(given).handout)).toMatchObject(JSON.parse(text));
  },
);

test.each(frozenClasses.flatMap(({ handIns }) => handIns))(
  "the version 1 code of $contents.name still says the same, and leads to the same numbers",
  ({ exercise: name, code, contents, inputs }) => {
    const exercise = readHandout(JSON.parse(frozenFile(`classroom/${name}.json`)));
    const model = describeModel(exercise.case.model);
    expect(readCode(findCodes(code)[0].code, shapeOf(exercise, model))).toMatchObject(contents);
    expect(variantOf(exercise, model, contents.name, contents.draw).inputs).toEqual(inputs);
  },
);
