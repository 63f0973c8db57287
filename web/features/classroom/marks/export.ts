// The class table as a spreadsheet.
import { capitalised } from "../../../../wasm/case/format.js";
import { writeCsv } from "../../../../wasm/sheets/csv.js";
import { writeWorkbook, XLSX_TYPE } from "../../../../wasm/sheets/export.js";
import { FILE_LIMITS } from "../../../../wasm/sheets/limits.js";
import type { Sheet } from "../../../../wasm/sheets/sheet.js";
import { objectiveField, planInWords } from "../../../kit/objective.js";
import { download } from "../../../kit/ui/download.js";
import type { CaseProps } from "../../../state/contract.js";
import type { Exercise } from "../../../state/handout.js";
import { wholePlan } from "../exercise/parts.js";
import { nameOf } from "../shelf.js";
import { type Mistake, markOf } from "./findings.js";
import type { Marked } from "./marking.js";
import type { SetAside } from "./roll.js";

export interface ClassRecord extends CaseProps {
  exercise: Exercise;
  marked: Marked[];
  mistakes: Mistake[];
  setAside: SetAside[];
  zeroAt: number;
}

function marksSheet(record: ClassRecord): Sheet {
  const { exercise, marked, format, zeroAt } = record;
  const { label, unit } = objectiveField(record);
  const header = [
    "Name",
    "Mark (of 100)",
    "Gap to the best (%)",
    format.titled(label, unit),
    format.titled("Best", unit),
  ];
  const rows = marked
    .toSorted((a, b) => a.entry.name.localeCompare(b.entry.name, undefined, { numeric: true }))
    .map((row) => {
      const { entry, gap, objective, best, plan, fault, remarks } = row;
      const path = entry.path.map((parts) => planInWords(record, wholePlan(exercise, parts, best.plan)));
      return [
        ...[entry.name, markOf(row, zeroAt), gap === undefined ? "" : 100 * gap],
        ...[objective === undefined ? "" : format.shown(unit, objective), format.shown(unit, best.objective)],
        ...[capitalised(planInWords(record, plan)), entry.triesUsed, path.join(" → ").slice(0, FILE_LIMITS.characters)],
        ...[
          new Date(entry.time).toISOString().slice(0, 19).replace("T", " "),
          [fault, ...remarks].filter(Boolean).join("; "),
        ],
      ];
    });
  return {
    name: "Marks",
    rows: [[...header, "Plan", "Tries", "Latest tries", "Made (UTC, by their clock)", "Remarks"], ...rows],
  };
}

export async function saveMarks(record: ClassRecord, extension: "csv" | "xlsx"): Promise<void> {
  const title = `${nameOf(record.exercise)} marks`;
  if (extension === "csv") return download(title, "csv", writeCsv([marksSheet(record)]), "text/csv");
  const sheets = [
    marksSheet(record),
    {
      name: "Wrong choices",
      rows: [["Choice", "Students"], ...record.mistakes.map(({ choice, students }) => [choice, students])],
    },
    { name: "Set aside", rows: [["Why", "Whose"], ...record.setAside.map(({ reason, whose }) => [reason, whose])] },
  ];
  download(title, "xlsx", await writeWorkbook(sheets), XLSX_TYPE);
}
