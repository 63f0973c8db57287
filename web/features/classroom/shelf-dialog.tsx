import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { formatCount, formatMoment } from "../../../wasm/case/format.js";
import { closeDialog, Dialog, showDialog } from "../../kit/ui/dialog.js";
import { IconButton } from "../../kit/ui/icon.js";
import { lessonInHand } from "../../state/preferences.js";
import { go } from "../../state/router.js";
import { HandOutDialog } from "./hand-out-dialog.js";
import { LessonEditor } from "./lesson/editor.js";
import { CodeBox } from "./marks/code-box.js";
import { takeCodes } from "./marks/intake.js";
import { nameOf, type Shelved, shelve, wholeShelf } from "./shelf.js";

function openShelved({ id, handout }: Shelved): void {
  if (handout.kind === "lesson") {
    lessonInHand.value = id;
    showDialog(<LessonEditor />);
  } else {
    closeDialog();
    go({ handout, view: { mode: "marks" } });
  }
}

/** The lecturer's desk: where codes come back, and the lessons and exercises made here. */
export default function ShelfDialog({ problem }: { problem?: string }): JSX.Element {
  const [removed, setRemoved] = useState<Shelved>();
  const shelf = wholeShelf();
  const swap = (off: Shelved | undefined, on?: Shelved): void => {
    shelve((off ?? on)?.id ?? "", on?.handout);
    setRemoved(off);
  };
  return (
    <Dialog title="My class">
      <CodeBox onText={takeCodes} problem={problem} />
      {shelf.length === 0 && (
        <p class="muted">The lessons and exercises that you make in this browser are kept here.</p>
      )}
      <ul class="saved-list">
        {removed && (
          <li>
            <span class="muted">Deleted “{nameOf(removed.handout)}”.</span>
            <button type="button" onClick={() => swap(undefined, removed)}>
              Undo
            </button>
          </li>
        )}
        {shelf.map((item) => {
          const { id, handout, savedAt } = item;
          const name = nameOf(handout);
          return (
            <li key={id}>
              <button type="button" class="saved-case" onClick={() => openShelved(item)}>
                {name}
                <small>
                  {handout.kind === "lesson"
                    ? `Lesson of ${formatCount(handout.steps.length, "step")}`
                    : "Exercise and its class table"}{" "}
                  · {formatMoment(savedAt)}
                </small>
              </button>
              {(handout.kind === "exercise" || handout.steps.length > 0) && (
                <button
                  type="button"
                  class="quiet"
                  aria-label={`Link to ${name}`}
                  onClick={() => showDialog(<HandOutDialog handout={handout} />)}
                >
                  Link
                </button>
              )}
              <IconButton icon="trash" label={`Delete ${name}`} onClick={() => swap(item)} />
            </li>
          );
        })}
      </ul>
    </Dialog>
  );
}
