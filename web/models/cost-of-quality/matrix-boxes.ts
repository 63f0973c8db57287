// The boxes of the one table: where each one's value is in the case, and what typing in it does.
import { rowsAt } from "../../../wasm/case/edit.js";
import type { Field, ModelDescription } from "../../../wasm/engine/description.js";
import type { Case } from "../../../wasm/engine/types.js";
import { tableOf, withCells } from "../../kit/table-edits.js";
import {
  consequenceAt,
  detectionAt,
  hasPlainEscapes,
  withDetection,
  withEscapeCost,
  withFailureRenamed,
} from "./matrix-edits.js";

export interface Box {
  id: string;
  /** Absent until the list has a row for it. */
  pointer: string | undefined;
  field: Field;
  label: string;
  change(theCase: Case, value: unknown, outOf?: number): Case;
}

/** Where a failure meets a checkpoint. */
export interface Meeting {
  /** Its row of `detections`, or −1. */
  detection: number;
  boxes: Box[];
}

export interface Boxes {
  checkpoints: { name: Box; cost: Box }[];
  failures: { own: Box[]; meetings: Meeting[] }[];
}

/** The row of a checkpoint's own boxes, and the column of a failure's. */
export const OWN = -1;

export const boxId = (row: number, column: number, part: string): string => `${row} ${column} ${part}`;

export function cellOf(id: string): { row: number; column: number } {
  const [row = OWN, column = OWN] = id.split(" ").map(Number);
  return { row, column };
}

export function boxesOf(model: ModelDescription, theCase: Case): Boxes {
  const [failures, checkpoints] = [rowsAt(theCase, "/inputs/failures"), rowsAt(theCase, "/inputs/checkpoints")];
  const hasEscapeColumn = hasPlainEscapes(theCase);
  function placed(list: string, row: number, key: string): Omit<Box, "id" | "label"> {
    const table = tableOf(model, list);
    return {
      pointer: row < 0 ? undefined : `${table.pointer}/${row}/${key}`,
      field: table.field.fields.find((column) => column.key === key) as Field,
      change: (now, value, outOf) => withCells(table, now, [{ row, key, value, outOf }]),
    };
  }
  return {
    checkpoints: checkpoints.map(({ name }, column) => {
      const box = (key: string, label: string): Box => ({
        ...placed("checkpoints", column, key),
        id: boxId(OWN, column, key),
        label,
      });
      return { name: box("name", `Checkpoint ${column + 1}`), cost: box("cost", `Cost to check, ${name}`) };
    }),
    failures: failures.map((failure, row) => {
      const box = (key: string, label: string): Box => ({
        ...placed("failures", row, key),
        id: boxId(row, OWN, key),
        label,
      });
      const own: Box[] = [
        { ...box("name", `Failure ${row + 1}`), change: (now, name) => withFailureRenamed(model, now, row, name) },
        box("probability", `Chance, ${failure.name}`),
        box("preventionCost", `Cost to prevent, ${failure.name}`),
      ];
      if (hasEscapeColumn) {
        own.push({
          ...placed("externalFailures", consequenceAt(theCase, failure), "cost"),
          id: boxId(row, OWN, "escape"),
          label: `Cost if it escapes, ${failure.name}`,
          change: (now, cost) => withEscapeCost(model, now, failure, cost),
        });
      }
      const meetings = checkpoints.map((checkpoint, column): Meeting => {
        const detection = detectionAt(theCase, failure, checkpoint);
        const part = (key: string, label: string): Box => ({
          ...placed("detections", detection, key),
          id: boxId(row, column, key),
          label: `${label}, ${failure.name} at ${checkpoint.name}`,
          change: (now, value) => withDetection(now, failure, checkpoint, key, value),
        });
        const chance = part("probability", "Chance to catch");
        return { detection, boxes: detection < 0 ? [chance] : [chance, part("correctionCost", "Cost to correct")] };
      });
      return { own, meetings };
    }),
  };
}

export const allOf = ({ checkpoints, failures }: Boxes): Box[] => [
  ...checkpoints.flatMap(({ name, cost }) => [name, cost]),
  ...failures.flatMap(({ own, meetings }) => [...own, ...meetings.flatMap(({ boxes }) => boxes)]),
];
