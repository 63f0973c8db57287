import { describe, expect, test } from "vitest";
import { decodeLink } from "../../dist/case/link.js";
import { importFiles } from "../../dist/sheets/import.js";
import { exampleIds } from "../examples.js";
import { frozenFile, frozenPlants, frozenRoutes, frozenSamples } from "../frozen.js";
import { engine } from "./support.js";

const samples = [...frozenSamples, ...Object.entries(frozenPlants).map(([name, sample]) => [`plants/${name}`, sample])];

describe.each(samples)("version 1 of %s", (stem, { link, objective, halfWidth = 0 }) => {
  const theCase = JSON.parse(frozenFile(`${stem}.json`));

  test("its link opens whole", () => expect(decodeLink(link).case).toEqual(theCase));

  test.each(["json", "xlsx"])("its %s file opens whole", async (extension) => {
    const name = `${stem}.${extension}`;
    const imported = await importFiles([{ name, content: frozenFile(name) }], { description: engine.describe() });
    expect(imported.case).toEqual(theCase);
  });

  test("it still has the same best objective, and its plan the same price", () => {
    for (const result of [engine.solve(theCase), engine.evaluate(theCase)]) {
      expect(Math.abs(result.objective - objective)).toBeLessThanOrEqual(1e-6 * Math.abs(objective) + 2 * halfWidth);
    }
  });
});

test("every model has samples, and every example that a link can name is still here", () => {
  expect(frozenSamples.map(([model]) => model).sort()).toEqual(
    engine
      .describe()
      .models.map(({ id }) => id)
      .sort(),
  );
  expect(exampleIds).toEqual(
    expect.arrayContaining([...frozenRoutes.examples, ...JSON.parse(frozenFile("plants/examples.json"))]),
  );
});

test("every input of every model is in some sample", () => {
  const cases = samples.map(([stem]) => JSON.parse(frozenFile(`${stem}.json`)));
  const missing = (fields, holders, path) =>
    fields.flatMap(({ key, kind, fields: members }) => {
      const values = holders.flatMap((holder) => holder[key] ?? []);
      if (values.length === 0) return `${path}/${key}`;
      return kind === "table" || kind === "group" ? missing(members, values, `${path}/${key}`) : [];
    });
  const { heading, models } = engine.describe();
  const inputsOf = (id) => cases.flatMap(({ model, inputs }) => (model === id ? inputs : []));
  expect([
    ...missing(heading.fields, cases, ""),
    ...models.flatMap(({ id, inputs }) => missing(inputs.fields, inputsOf(id), id)),
  ]).toEqual([]);
});
