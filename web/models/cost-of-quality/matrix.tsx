import type { JSX } from "preact";
import { useEffect, useLayoutEffect, useRef } from "preact/hooks";
import { rowsAt, valueAt } from "../../../wasm/case/edit.js";
import type { Case } from "../../../wasm/engine/types.js";
import { NewRow } from "../../kit/boxes/new-row.js";
import { echo } from "../../kit/boxes/typed-input.js";
import { WhatIfButton } from "../../kit/boxes/what-if-button.js";
import {
  type CaseProps,
  changeSetting,
  editCase,
  errors,
  focusPlace,
  isUnfilled,
  offerUndo,
  setting,
  wantedPlace,
} from "../../kit/model.js";
import { tableOf, withCells, withRowsMoved, withRowsRemoved } from "../../kit/table-edits.js";
import { IconButton } from "../../kit/ui/icon.js";
import { useRoving } from "../../kit/ui/roving.js";
import { allOf, type Box, boxesOf, boxId, cellOf, OWN } from "./matrix-boxes.js";
import { fitsMatrix, hasPlainEscapes, withoutFailure } from "./matrix-edits.js";
import { MatrixTable } from "./matrix-table.js";
import type { Id } from "./plans.js";
import "./matrix.css";

const AS_LISTS = "asLists";
const isJoint = (theCase: Case): boolean => !setting<boolean>(AS_LISTS, false) && fitsMatrix(theCase);

export function heldByMatrix(theCase: Case<Id>): string[] {
  if (!isJoint(theCase)) return [];
  const held = [
    "failures/*/name",
    "failures/*/probability",
    "failures/*/preventionCost",
    "checkpoints/*/name",
    "checkpoints/*/cost",
    "detections",
  ];
  return [...held, ...(hasPlainEscapes(theCase) ? ["externalFailures", "escapes"] : [])].map(
    (path) => `/inputs/${path}`,
  );
}

/** Moves and removes what the box `current` belongs to. */
function Bar({
  theCase,
  model,
  current,
  focus,
}: CaseProps<Id> & { current: string; focus(id: string): void }): JSX.Element {
  const { row, column } = cellOf(current);
  const table = tableOf(model, "checkpoints");
  const checkpoints = rowsAt(theCase, table.pointer);
  const [failure, checkpoint] = [rowsAt(theCase, "/inputs/failures")[row], checkpoints[column]];
  const removed = failure ?? checkpoint;
  function move(by: number): void {
    editCase((now) => withRowsMoved(table, now, column, 1, by));
    focus(boxId(OWN, column + by, "name"));
  }
  function remove(): void {
    editCase((now) => (failure ? withoutFailure(model, now, row) : withRowsRemoved(table, now, column, 1)));
    offerUndo(`Removed ${removed?.name}.`);
  }
  return (
    <div class="grid-bar">
      <IconButton icon="back" label="Move the checkpoint earlier" disabled={column < 1} onClick={() => move(-1)} />
      <IconButton
        icon="next"
        label="Move the checkpoint later"
        disabled={!checkpoint || column === checkpoints.length - 1}
        onClick={() => move(1)}
      />
      {removed && (
        <IconButton
          icon="trash"
          label={`Remove the ${failure ? "failure" : "checkpoint"} ${removed.name}`}
          onClick={remove}
        />
      )}
    </div>
  );
}

/** The table's first error, or else how the box `current` was read, or its help. */
function Note({ theCase, boxes, current }: { theCase: Case; boxes: Box[]; current: string }): JSX.Element {
  const { pointer = current, field } = boxes.find(({ id }) => id === current) ?? {};
  const shown = new Set(boxes.map((box) => box.pointer));
  const error = errors.value.find(({ path }) => shown.has(path) && !isUnfilled(path));
  return (
    <div class="grid-note">
      <p class={error ? "error" : "muted"}>
        {error?.message ?? (echo.value?.pointer === pointer ? echo.value.text : field?.help)}
      </p>
      {!error && shown.has(pointer) && typeof valueAt(theCase, pointer) === "number" && (
        <WhatIfButton pointer={pointer} />
      )}
    </div>
  );
}

function Joint(props: CaseProps<Id>): JSX.Element {
  const { theCase, model } = props;
  const boxes = boxesOf(model, theCase);
  const roving = useRoving(boxes.failures.length > 0 ? boxId(0, OWN, "name") : boxId(OWN, 0, "name"), (id) => {
    const { row, column } = cellOf(id);
    return row < boxes.failures.length && column < boxes.checkpoints.length;
  });

  const root = useRef<HTMLDivElement>(null);
  /** The box that takes the focus once it is drawn. */
  const wanted = useRef<string | undefined>(undefined);
  const focus = (id: string): void => {
    wanted.current = id;
  };
  useLayoutEffect(() => {
    root.current?.querySelector<HTMLElement>(`[data-stop="${wanted.current}"]`)?.focus();
    if (wanted.current) roving.isEntering.current = true;
    wanted.current = undefined;
  });
  const place = wantedPlace.value;
  useEffect(() => {
    if (!place || !root.current?.querySelector(`[data-pointer="${CSS.escape(place)}"]`)) return;
    wantedPlace.value = undefined;
    focusPlace(root.current, place);
  }, [place]);

  function add(list: "failures" | "checkpoints", name: string): void {
    const row = boxes[list].length;
    editCase((now) => withCells(tableOf(model, list), now, [{ row, key: "name", value: name }]));
    focus(list === "failures" ? boxId(row, OWN, "probability") : boxId(OWN, row, "cost"));
  }
  return (
    <div class="grid matrix" ref={root}>
      <div class="grid-head">
        <h2>Failures and checkpoints</h2>
        <Bar {...props} current={roving.current} focus={focus} />
      </div>
      <p class="muted">
        Each checkpoint is a column, in process order, with its cost under its name. In a cell: the chance that it
        catches the failure, over the cost of correcting it there.
      </p>
      <div class="grid-scroll">
        <MatrixTable {...props} boxes={boxes} roving={roving} />
      </div>
      <div class="row">
        <NewRow noun="failure" onName={(name) => add("failures", name)} />
        <NewRow noun="checkpoint" onName={(name) => add("checkpoints", name)} />
      </div>
      <Note theCase={theCase} boxes={allOf(boxes)} current={roving.current} />
    </div>
  );
}

/** One table of failures against checkpoints, in the place of the case's lists wherever it can hold them. */
export function Matrix(props: CaseProps<Id>): JSX.Element | null {
  if (!fitsMatrix(props.theCase)) return null;
  const isShown = isJoint(props.theCase);
  return (
    <div>
      {isShown && <Joint {...props} />}
      <button type="button" class="link as-lists" onClick={() => changeSetting(AS_LISTS, isShown)}>
        {isShown ? "Show as separate lists, to paste into or to share consequences" : "Show as one table"}
      </button>
    </div>
  );
}
