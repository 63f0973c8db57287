import type { JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { formatCount } from "../../../../wasm/case/format.js";
import { titleOf } from "../../../../wasm/case/title.js";
import { closeDialog, Dialog, showDialog } from "../../../kit/ui/dialog.js";
import { IconButton } from "../../../kit/ui/icon.js";
import { TextControl } from "../../../kit/ui/text-control.js";
import type { WrittenLesson, WrittenStep } from "../../../state/handout.js";
import { lessonInHand } from "../../../state/preferences.js";
import { HANDOUT_LIMITS } from "../../../state/read-handout.js";
import { go } from "../../../state/router.js";
import { newId } from "../../../state/store.js";
import { HandOutDialog } from "../hand-out-dialog.js";
import { addStep, changeDraft, draft, recording } from "./draft.js";
import "./lesson.css";

const VIEW_NAMES = {
  present: "presentation",
  challenge: "beat the solver",
  inputs: "inputs",
  "what-if": "what if?",
  steps: "step by step",
  about: "about the model",
} as Record<string, string>;

function contentsOf({ case: theCase, view: { mode, tab, sliders } }: WrittenStep): string {
  const parts = [
    titleOf(theCase),
    VIEW_NAMES[mode ?? tab ?? ""] ?? "answer",
    sliders?.length && formatCount(sliders.length, "slider"),
  ];
  return parts.filter(Boolean).join(" · ");
}

interface StepProps {
  steps: WrittenStep[];
  at: number;
  /** `undoable` names a change that loses something. */
  onSteps(steps: WrittenStep[], undoable?: string): void;
}

function StepEditor({ steps, at, onSteps }: StepProps): JSX.Element {
  const step = steps[at] as WrittenStep;
  const name = `Step ${at + 1}`;
  const change = (part: Partial<WrittenStep>, undoable?: string): void =>
    onSteps(steps.with(at, { ...step, ...part }), undoable);
  const move = (to: number): void => onSteps(steps.toSpliced(at, 1).toSpliced(to, 0, step));
  const now = recording();
  function show(): void {
    closeDialog();
    go({ case: step.case, view: { ...step.view } });
  }
  return (
    <fieldset class="card step-editor" aria-label={name}>
      <div class="figure-head">
        <p>
          <strong>{name}</strong> <span class="muted">{contentsOf(step)}</span>
        </p>
        <div class="figure-tools">
          <IconButton icon="raise" label="Move up" disabled={at === 0} onClick={() => move(at - 1)} />
          <IconButton icon="lower" label="Move down" disabled={at === steps.length - 1} onClick={() => move(at + 1)} />
          <IconButton
            icon="trash"
            label="Delete this step"
            onClick={() => onSteps(steps.toSpliced(at, 1), `${name} is deleted.`)}
          />
        </div>
      </div>
      <TextControl
        label="Heading"
        maxLength={HANDOUT_LIMITS.title}
        value={step.title}
        onValue={(title) => change({ title })}
      />
      <div class="pair">
        <TextControl
          label="Text"
          rows={3}
          maxLength={HANDOUT_LIMITS.text}
          value={step.text}
          onValue={(text) => change({ text })}
        />
        <TextControl
          label="What to notice"
          rows={3}
          maxLength={HANDOUT_LIMITS.text}
          value={step.notice}
          onValue={(notice) => change({ notice })}
        />
      </div>
      <div class="row">
        <button type="button" onClick={show}>
          Show on the page
        </button>
        <button
          type="button"
          disabled={!now}
          onClick={() => change({ ...now }, `${name} now holds the page as it stands.`)}
        >
          Record again from the page
        </button>
      </div>
    </fieldset>
  );
}

/** The words and the order of the steps. What each shows is recorded from the page. */
export function LessonEditor({ startsAt }: { startsAt?: number }): JSX.Element {
  const lesson = draft();
  const [undo, setUndo] = useState<{ text: string; steps: WrittenStep[] }>();
  const list = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (startsAt !== undefined) list.current?.children[startsAt]?.querySelector("input")?.focus();
  }, [startsAt]);
  function onSteps(steps: WrittenStep[], undoable?: string): void {
    setUndo(undoable ? { text: undoable, steps: lesson.steps } : undefined);
    changeDraft({ steps });
  }
  return (
    <Dialog title="Write a lesson" wide>
      <p class="muted">
        A step holds your words, and the case, view and sliders that were on the page. For another step, set the page up
        and press “Add as a step” at the foot of the screen.
      </p>
      <TextControl
        label="The lesson's question or title"
        maxLength={HANDOUT_LIMITS.title}
        value={lesson.title}
        onValue={(title) => changeDraft({ title })}
      />
      <div class="stack tight" ref={list}>
        {lesson.steps.map((_, at) => (
          <StepEditor key={at} steps={lesson.steps} at={at} onSteps={onSteps} />
        ))}
      </div>
      <div class="row dialog-foot">
        <button type="button" class="primary" onClick={closeDialog}>
          Back to the page
        </button>
        <button
          type="button"
          disabled={lesson.steps.length === 0}
          onClick={() => showDialog(<HandOutDialog handout={lesson} />)}
        >
          Hand it out
        </button>
        <span role="status">
          {undo && (
            <>
              {undo.text}{" "}
              <button type="button" class="link" onClick={() => onSteps(undo.steps)}>
                Undo
              </button>
            </>
          )}
        </span>
      </div>
    </Dialog>
  );
}

/** Takes a new lesson in hand: a copy of one, or else one whose first step is the page. */
export function beginLesson(original?: WrittenLesson): void {
  lessonInHand.value = newId();
  if (original) changeDraft(original);
  else addStep();
  showDialog(<LessonEditor />);
}
