import type { JSX } from "preact";
import { formatNumber, MONEY_PER_TIME } from "../../../wasm/case/format.js";
import { type AnswerProps, setPlan } from "../../kit/model.js";
import { DataTable } from "../../kit/ui/data-table.js";

/** The economic production quantity beside our lot size, and what lies between them. */
export function Textbook({ best, model, format }: AnswerProps<"batch-sampling">): JSX.Element | null {
  const { textbookBatchSize, textbookSteps = [], textbookPolicies: [policy] = [], textbookExtraCost } = best.details;
  if (textbookBatchSize === undefined) return null;
  const reasons = model.details.fields.find(({ key }) => key === "textbookSteps")?.fields[0];
  const rows = [
    { words: "The textbook: only the cost of a lot and of holding stock", batchSize: Math.round(textbookBatchSize) },
    ...textbookSteps.map(({ reason, batchSize }) => ({
      words: `+ ${reasons && format.cell(reasons, reason)}`,
      batchSize,
    })),
  ];
  const isDearer =
    textbookExtraCost !== undefined && textbookExtraCost > (best.details.textbookExtraCostHalfWidth ?? 0);
  const { meetsLimits, ...plan } = policy ?? {};
  return (
    <div class="card">
      <h2>Beside the textbook's lot size</h2>
      <p>
        The economic production quantity (EPQ) is <strong>{formatNumber(Math.round(textbookBatchSize))}</strong>, and
        the best lot here is <strong>{formatNumber(best.plan.batchSize)}</strong>.{" "}
        {policy &&
          (!meetsLimits
            ? "Lots of the textbook's size break a limit."
            : isDearer
              ? `With the stock and sample that suit it, the textbook's lot costs ${format.money(format.shown(MONEY_PER_TIME, textbookExtraCost))} more per ${format.time(MONEY_PER_TIME)}.`
              : "With the stock and sample that suit it, the textbook's lot costs about the same.")}{" "}
        {policy && (
          <button type="button" class="link screen-only" onClick={() => setPlan(plan as typeof best.plan)}>
            Try it as your plan
          </button>
        )}
      </p>
      {textbookSteps.length > 0 && (
        <DataTable
          label="Why the lot sizes differ"
          rows={rows}
          columns={[
            { label: "What is counted", cell: ({ words }) => words },
            { label: "Lot size", numeric: true, cell: ({ batchSize }) => formatNumber(batchSize) },
          ]}
        />
      )}
    </div>
  );
}
