import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { layoutOf } from "../../../dist/case/layout.js";
import { encodeLink } from "../../../dist/case/link.js";
import { writeCsv } from "../../../dist/sheets/csv.js";
import { caseSheets, caseWorkbook } from "../../../dist/sheets/export.js";
import { importFiles } from "../../../dist/sheets/import.js";
import { FileError } from "../../../dist/sheets/limits.js";
import { examples } from "../../examples.js";
import { runs } from "../../random.js";
import { mutated } from "../arbitraries.js";
import { study } from "../support.js";
import { description, fixture, pump, read } from "./support.js";

/** An empty table or group says the same as none. */
function pruned(value) {
  if (typeof value !== "object" || Array.isArray(value)) return value;
  const members = Object.entries(value).map(([key, member]) => [key, pruned(member)]);
  return Object.fromEntries(
    members.filter(([, member]) => typeof member !== "object" || Object.keys(member).length > 0),
  );
}

/** Asking for a study that does not exist checks the whole case, plan included, and solves nothing. */
const isValid = (theCase) => study(theCase, "", {}).errors[0].path === "/name";

const throughWorkbook = async (theCase) => read(await caseWorkbook(description, theCase), {}, { base: null });

/** One CSV file a sheet, as a spreadsheet would save them. */
function throughCsv(theCase) {
  const files = caseSheets(description, theCase).map(({ name, rows, headerRows }, i) => ({
    name: `${name}.csv`,
    content: Buffer.from(writeCsv([{ name, rows: headerRows ? rows.slice(1) : rows }])),
    table: i === 0 ? undefined : tableIds(theCase).get(name),
  }));
  return importFiles(files, { description });
}
const tableIds = ({ model }) =>
  new Map(
    layoutOf(
      description,
      description.models.find(({ id }) => id === model),
    ).tables.map(({ label, id }) => [label, id]),
  );

function expectSame(imported, theCase) {
  expect(imported).toMatchObject({ questions: [], problems: [], notes: [] });
  expect(pruned(imported.case)).toEqual(pruned(theCase));
}

describe.each(examples)("%s", (_, example) => {
  const cases = mutated(example, 0).filter(isValid);
  const holds = (count, check) => fc.assert(fc.asyncProperty(cases, check), { ...runs(count), examples: [[example]] });

  test("comes back from a link", () =>
    holds(20, async (theCase) => {
      const link = `https://example.org/qualopt/${encodeLink({ case: theCase, view: {} })}`;
      expect((await read(link)).case).toEqual(theCase);
    }));
  test("comes back from a workbook", () =>
    holds(10, async (theCase) => expectSame(await throughWorkbook(theCase), theCase)));
  test("comes back from CSV files", () => holds(10, async (theCase) => expectSame(await throughCsv(theCase), theCase)));
});

describe("any name", () => {
  const awkward = [
    "=1+1",
    "+x",
    "-",
    "@a",
    "'=b",
    "''-c",
    "'d",
    '"e"',
    'a, "b',
    "1,5",
    "007",
    "TRUE",
    "n/a",
    "#1",
    "a\nb",
    "a;b\tc",
    "_x000D_",
    "constructor",
    "__proto__",
    "<b>&amp;",
    "\u001b[2J",
    "name",
    "Total",
  ];
  const names = fc
    .oneof(fc.constantFrom(...awkward), fc.string({ unit: "binary", minLength: 1, maxLength: 12 }))
    // Padding is dropped on the way in, and a text file has no NUL and only one kind of line end.
    .filter((name) => !/^[\s\p{Cf}]|[\s\p{Cf}]$|[\0\r]/u.test(name));
  const renamed = (name) =>
    JSON.parse(JSON.stringify({ ...pump, title: "Shaft", plan: { inspect: ["Shaft"] } }), (_, value) =>
      value === "Shaft" ? name : value,
    );
  const options = { ...runs(60), examples: awkward.map((name) => [name]) };

  test.each([
    ["a workbook", throughWorkbook],
    ["CSV files", throughCsv],
  ])("comes back from %s", (_, through) =>
    fc.assert(
      fc.asyncProperty(names, async (name) => expectSame(await through(renamed(name)), renamed(name))),
      options,
    ),
  );
});

test("a damaged file is read or refused, and never breaks the reader", async () => {
  const files = [
    fixture("operations.csv").content,
    fixture("operations-as-saved.csv").content,
    await caseWorkbook(description, pump),
  ];
  const damage = fc.array(fc.tuple(fc.nat(), fc.oneof(fc.nat(255), fc.constantFrom(10, 34, 44, 59))), { maxLength: 8 });
  await fc.assert(
    fc.asyncProperty(fc.constantFrom(...files), damage, async (file, changes) => {
      const bytes = Uint8Array.from(file);
      for (const [at, byte] of changes) bytes[at % bytes.length] = byte;
      const outcome = await read(bytes).catch((error) => error);
      if (outcome instanceof Error) expect(outcome).toBeInstanceOf(FileError);
      else expect(outcome.case !== undefined || outcome.questions.length > 0).toBe(true);
    }),
    runs(300),
  );
});
