import { constants, deflateRawSync } from "node:zlib";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { expect, test } from "vitest";
import writeXlsxFile from "write-excel-file/universal";
import {
  caseSheets,
  caseWorkbook,
  resultCsv,
  resultWorkbook,
  tableCsv,
  writeWorkbook,
} from "../../../dist/sheets/export.js";
import { readXlsx } from "../../../dist/sheets/xlsx-read.js";
import { changed, engine } from "../support.js";
import { description, pump, read } from "./support.js";

const SHEET = "xl/worksheets/sheet1.xml";
const header = ["Operation", "Defect rate (%)", "Unit cost", "Inspection cost", "Salvage value"];
const workbook = async (...rows) =>
  new Uint8Array(await (await writeXlsxFile([header, ...rows]).toBlob()).arrayBuffer());

async function withXml(change) {
  const files = unzipSync(await workbook(["Pump", 2, 10, 1, 7]));
  return zipSync({ ...files, [SHEET]: strToU8(change(strFromU8(files[SHEET]))) }, { level: 1 });
}
const withLastCell = (cell) => withXml((xml) => xml.replace(/<c r="E2".*?<\/c>/, cell));

test("a number shown as a percentage is not divided again by its header", async () => {
  const bytes = await workbook(
    ["A", { value: 0.02, format: "0.0%" }, 1, 1],
    [10, 2, 1, 1],
    ["C", { value: 2, format: "0\\%" }, 1, 1],
  );
  const { operations } = (await read(bytes)).case.inputs;
  expect(operations).toMatchObject(["A", "10", "C"].map((name) => ({ name, defectRate: 0.02 })));
});

test("a formula gives its saved value", async () => {
  const imported = await read(await withLastCell('<c r="E2"><f>C2/2</f><v>5</v></c>'));
  expect(imported.case.inputs.operations[0].salvageValue).toBe(5);
});

test.each([
  ["an error", () => withLastCell('<c r="E2" t="e"><f>1/0</f><v>#DIV/0!</v></c>'), "#DIV/0!"],
  ["a formula never calculated", () => withLastCell('<c r="E2"><f>C2/2</f><v></v></c>'), "formula has no result"],
  [
    "a number that became a date",
    () => workbook(["A", 2, 1, 1, { value: new Date("2024-05-01"), format: "d.m.yy" }]),
    "2024-05-01",
  ],
])("%s is a problem, not an empty cell", async (_, make, text) => {
  const { problems } = await read(await make());
  expect(problems).toMatchObject([{ place: "Sheet1, cell E2", message: expect.stringContaining(text) }]);
});

test("a workbook that swells is stopped, whatever size it declares", async () => {
  // One deflated megabyte, repeated, in an entry that is then marked as deflated.
  const megabyte = deflateRawSync(Buffer.alloc(2 ** 20), { finishFlush: constants.Z_FULL_FLUSH });
  const stream = Buffer.concat([...Array(130).fill(megabyte), deflateRawSync("")]);
  const bomb = Buffer.from(zipSync({ [SHEET]: stream }, { level: 0 }));
  bomb.writeUInt16LE(8, 8);
  bomb.writeUInt32LE(130 * 2 ** 20, 22);
  await expect(read(bomb)).rejects.toThrow(/limit of 128 MB/);
  const liar = Buffer.from(bomb);
  liar.writeUInt32LE(1000, 22);
  await expect(read(liar)).rejects.toThrow(/limit of 128 MB/);
});

test.each([
  ["ALL1000000", /limit of 5,000,000 cells/],
  ["XFD3", /limit of 1,000 columns/],
  ["A9999999999", /limit of 1,048,576 rows/],
])("a stray cell at %s is refused before the cells up to it are filled in", async (address, message) => {
  const bytes = await withXml((xml) => xml.replace("</sheetData>", `<row><c r="${address}"><v>1</v></c></row>$&`));
  await expect(read(bytes)).rejects.toThrow(message);
});

test("a workbook that is cut off says so", async () => {
  const bytes = await workbook(["Pump", 2, 10, 1]);
  await expect(read(bytes.slice(0, bytes.length / 2))).rejects.toThrow(/damaged|cut off/);
});

test("a case's workbook is read by its keys, so labels may change", async () => {
  const sheets = caseSheets(description, { ...pump, title: "Pumps" });
  for (const row of sheets[0].rows.slice(1)) row[0] = "Other words";
  sheets[1].rows[0].fill("Other words");
  expect((await read(await writeWorkbook(sheets), {}, { base: null })).case).toEqual({ ...pump, title: "Pumps" });
});

test("a workbook of a newer format is refused by name", async () => {
  const sheets = caseSheets(description, pump);
  sheets[0].rows[2][1] = 2;
  const imported = await read(await writeWorkbook(sheets));
  expect(engine.solve(imported.case).errors[0].message).toContain("format version 2");
});

test("10,000 machines go out and come back", async () => {
  const machines = Array.from({ length: 10_000 }, (_, i) => ({
    name: `M${i}`,
    yield: 1 - i / 1e7,
    processTime: 1,
    inspectionTime: 0.5,
  }));
  const line = { version: 1, model: "serial-line", inputs: { machines, arrivalRate: 0.5 } };
  expect((await read(await caseWorkbook(description, line))).case).toEqual(line);
});

test("an answer's workbook holds its figures as numbers, and opens again as its case", async () => {
  const result = engine.solve(pump);
  const bytes = await resultWorkbook(description, pump, result);
  const [first] = await readXlsx(bytes);
  expect(first.rows.find(([label]) => label === "Cost")[1]).toBe(result.objective);
  expect(await read(bytes)).toMatchObject({ case: pump, isNew: true, notes: [], questions: [] });
});

test("names that look like formulas stay text", async () => {
  const name = "=SUM(A1)";
  const theCase = changed(pump, { "/inputs/operations/1/name": name, "/inputs/flows/1/from": name, "/title": "@home" });
  const csv = resultCsv(description, theCase, engine.solve(theCase));
  expect(csv).toContain(`"'=SUM(A1)"`);
  expect(csv).not.toMatch(/(?:^|[,\n])"?[=+@]/);
  expect(tableCsv([["-x", -1, "a;=1"]])).toBe(`\ufeff"'-x",-1,"a;=1"\r\n`);
  const parts = Object.values(unzipSync(await caseWorkbook(description, theCase)));
  expect(parts.map((part) => strFromU8(part)).join()).not.toContain("<f>");
});

const salvageOf = async (bytes) => (await read(bytes)).case.inputs.operations.map(({ salvageValue }) => salvageValue);

async function withParts(changes) {
  const files = unzipSync(await workbook(["Pump", 2, 10, 1, 7]));
  for (const [path, change] of Object.entries(changes))
    files[path] = strToU8(change(files[path] ? strFromU8(files[path]) : ""));
  return zipSync(files);
}

test("a merged cell holds for every row that it covers", async () => {
  const bytes = await workbook(["Shaft", 2, 10, 1, { value: 7, rowSpan: 2 }], ["Pump", 2, 10, 1, null]);
  expect(await salvageOf(bytes)).toEqual([7, 7]);
});

test("a formula saved as 0 is a problem if nothing calculated it, and 0 otherwise", async () => {
  const withCalculation = (tag, formula) =>
    withParts({
      [SHEET]: (xml) => xml.replace(/<c r="E2".*?<\/c>/, `<c r="E2"><f>${formula}</f><v>0</v></c>`),
      "xl/workbook.xml": (xml) => xml.replace(/<calcPr[^>]*>/, "").replace("</workbook>", `${tag}$&`),
    });
  for (const [tag, formula] of [
    ['<calcPr fullCalcOnLoad="1"/>', "C2/2"],
    ['<calcPr calcId="1"/>', "10/2"],
  ]) {
    const { problems } = await read(await withCalculation(tag, formula));
    expect(problems).toMatchObject([
      { place: "Sheet1, cell E2", message: expect.stringContaining("formula has no result") },
    ]);
  }
  expect(await salvageOf(await withCalculation('<calcPr calcId="1"/>', "C2-C2"))).toEqual([0]);
});

test("a chart sheet is passed over", async () => {
  const relation =
    '<Relationship Id="chart" Type="http://schemas.openxmlformats.org/officeDocument/2006/relationships/chartsheet" Target="chartsheets/sheet1.xml"/>';
  const bytes = await withParts({
    "xl/chartsheets/sheet1.xml": () => "<chartsheet/>",
    "xl/_rels/workbook.xml.rels": (xml) => xml.replace("</Relationships>", `${relation}$&`),
    "xl/workbook.xml": (xml) => xml.replace("<sheets>", '$&<sheet name="Pareto" sheetId="9" r:id="chart"/>'),
  });
  expect(await salvageOf(bytes)).toEqual([7]);
});

test("cells without addresses follow each other", async () => {
  expect(await salvageOf(await withXml((xml) => xml.replace(/ r="[A-Z]*\d+"/g, "")))).toEqual([7]);
});

test("time cells are durations, and indented cells are levels", async () => {
  const bytesOf = async (rows) => new Uint8Array(await (await writeXlsxFile(rows).toBlob()).arrayBuffer());
  const base = {
    version: 1,
    model: "serial-line",
    units: { time: "min" },
    inputs: { machines: [{ name: "Turn" }, { name: "Cure" }] },
  };
  const times = await bytesOf([
    ["Machine", "Process time"],
    ["Turn", { value: 45 / 86400, format: "mm:ss" }],
    ["Cure", { value: 1.5, format: "[h]:mm" }],
  ]);
  expect((await read(times, {}, { base })).case.inputs.machines.map(({ processTime }) => processTime)).toEqual([
    0.75, 2160,
  ]);

  const bill = await bytesOf([
    ["Part", "Qty"],
    ["Pump", 1],
    [{ value: "Shaft", indent: 1 }, 2],
  ]);
  expect((await read(bill)).case.inputs.flows).toEqual([{ from: "Shaft", to: "Pump", quantity: 2 }]);
});
