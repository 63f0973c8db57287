import type { JSX } from "preact";
import { valueAt } from "../../../wasm/case/edit.js";
import { TypedInput } from "../../kit/boxes/typed-input.js";
import { type CaseProps, editCase, faultOf } from "../../kit/model.js";
import { tableOf, withRowsRemoved } from "../../kit/table-edits.js";
import type { useRoving } from "../../kit/ui/roving.js";
import type { Box, Boxes, Meeting } from "./matrix-boxes.js";
import { hasPlainEscapes } from "./matrix-edits.js";
import type { Id } from "./plans.js";

interface MatrixTableProps extends CaseProps<Id> {
  boxes: Boxes;
  roving: ReturnType<typeof useRoving>;
}

/** A row for each failure and a column for each checkpoint. */
export function MatrixTable({ theCase, model, format, boxes, roving }: MatrixTableProps): JSX.Element {
  const valueIn = ({ pointer }: Box): unknown => pointer && valueAt(theCase, pointer);
  const input = (box: Box): JSX.Element => (
    <TypedInput
      key={box.id}
      field={box.field}
      scale={-2}
      value={valueIn(box)}
      aria-label={box.label}
      data-pointer={box.pointer ?? box.id}
      {...faultOf(box.pointer ?? box.id)}
      {...roving.stop(box.id)}
      onValue={(value, outOf) => editCase((now) => box.change(now, value, outOf), box.id)}
    />
  );
  // Without a chance, the checkpoint does not see this failure. That waits until the user has left the cell.
  function leave({ detection }: Meeting, { currentTarget, relatedTarget }: FocusEvent): void {
    const table = tableOf(model, "detections");
    if (detection < 0 || (currentTarget as Node).contains(relatedTarget as Node)) return;
    if (valueAt(theCase, `${table.pointer}/${detection}/probability`) === undefined)
      editCase((now) => withRowsRemoved(table, now, detection, 1));
  }
  const costs = ["Cost to prevent", ...(hasPlainEscapes(theCase) ? ["Cost if it escapes"] : [])];
  return (
    <table aria-label="Failures against checkpoints" {...roving.block}>
      <thead>
        <tr>
          <th scope="col" class="name">
            Failure
          </th>
          {["Chance (%)", ...costs.map((label) => format.titled(label, "{currency}"))].map((label) => (
            <th key={label} scope="col" class="numeric">
              {label}
            </th>
          ))}
          {boxes.checkpoints.map(({ name, cost }) => (
            <td key={name.id} class="checkpoint">
              <div class="checkpoint-name">
                <span aria-hidden="true">{String(valueIn(name) ?? "")}</span>
                {input(name)}
              </div>
              {input(cost)}
            </td>
          ))}
        </tr>
      </thead>
      <tbody>
        {boxes.failures.map(({ own, meetings }, row) => (
          <tr key={row}>
            {own.map((box) => (
              <td key={box.id} class={box.field.kind === "name" ? "name" : "numeric"}>
                {input(box)}
              </td>
            ))}
            {meetings.map((meeting, column) => (
              <td key={column} class="numeric meeting" onFocusOut={(event) => leave(meeting, event)}>
                {meeting.boxes.map(input)}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
