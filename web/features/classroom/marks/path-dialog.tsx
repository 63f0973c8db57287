import type { JSX } from "preact";
import { capitalised, formatCount, formatMoment, formatPercent } from "../../../../wasm/case/format.js";
import { formatObjective, objectiveField, planInWords } from "../../../kit/objective.js";
import { DataTable } from "../../../kit/ui/data-table.js";
import { Dialog } from "../../../kit/ui/dialog.js";
import { TaskStatus } from "../../../kit/ui/task-status.js";
import type { CaseProps } from "../../../state/contract.js";
import { useTask } from "../../../workers/use-task.js";
import type { Marked, Marker, Outcome } from "./marking.js";

export const gapInWords = ({ gap, fault }: Outcome): string =>
  gap === undefined ? (fault ?? "") : gap === 0 ? "Best" : formatPercent(gap, 2);

/** How one student got to their plan, with each try priced again. */
export function PathDialog({
  title,
  row,
  marker,
  ...props
}: CaseProps & { title: string; row: Marked; marker: Marker }): JSX.Element {
  const { entry, best, remarks } = row;
  const task = useTask(() => Promise.all(entry.path.map((parts) => marker.outcomeOf(entry.name, parts))), [entry]);
  const first = entry.triesUsed - entry.path.length + 1;
  const rows: (Outcome & { step: string })[] = [
    ...(task.value ?? []).map((outcome, at) => ({ ...outcome, step: `Try ${first + at}` })),
    { ...row, step: "Handed in" },
    { ...best, gap: 0, step: "Best" },
  ];
  return (
    <Dialog title={title} wide>
      <p>
        {capitalised(formatCount(entry.triesUsed, "try", "tries"))}, and a code made on {formatMoment(entry.time)}, by
        the student's own account. {remarks.map((remark) => `${remark}. `)}
      </p>
      <TaskStatus task={task} label="Pricing" />
      <DataTable<(typeof rows)[number]>
        label="The student's plans"
        rows={rows}
        highlight={({ step }) => step === "Handed in"}
        columns={[
          { label: "Step", cell: ({ step }) => step },
          { label: "Plan", cell: ({ plan }) => capitalised(planInWords(props, plan)) },
          {
            label: objectiveField(props).label,
            numeric: true,
            cell: ({ objective }) => (objective === undefined ? "" : formatObjective(props, objective)),
          },
          { label: "Gap", numeric: true, cell: gapInWords },
        ]}
      />
    </Dialog>
  );
}
