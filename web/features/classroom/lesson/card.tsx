import { batch } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Case } from "../../../../wasm/engine/types.js";
import { IconButton } from "../../../kit/ui/icon.js";
import { LoadFailure } from "../../../kit/ui/lazy.js";
import { loadExample } from "../../../state/catalogue.js";
import { handout, type WrittenLesson } from "../../../state/handout.js";
import { notifyNotLoaded } from "../../../state/notices.js";
import { currentCase, opening, replaceCase } from "../../../state/open-case.js";
import { goInPlace, goToView, leaveLesson, writeAddress } from "../../../state/router.js";
import { view } from "../../../state/view.js";
import { Sliders } from "../sliders.js";
import { writtenOut } from "./built-in.js";
import "./lesson.css";

/** A step on another model or in another mode draws the card anew, and the keyboard must not lose its place. */
let isTurning = false;

function showStep(lesson: WrittenLesson, number: number): void {
  const { mode, lesson: from = 0 } = view.peek();
  const step = lesson.steps[number - 1];
  if (!step) return;
  // Whoever has begun to project the lesson goes on doing so.
  const isProjected = mode === "present" && lesson.steps[from - 1]?.view.mode !== "present";
  const next = { ...step.view, mode: step.view.mode ?? (isProjected ? mode : undefined), lesson: number };
  const isOtherModel = step.case.model !== opening.peek()?.model.id;
  isTurning = isOtherModel || next.mode !== mode;
  if (isOtherModel) return void goInPlace({ handout: lesson, view: next });
  batch(() => {
    replaceCase(step.case);
    view.value = next;
  });
  // Not after the usual pause, in which a reload would go back a step.
  writeAddress();
}

/** The lecturer's lesson, or else the model's own once that has loaded. */
function useLesson(step: number): WrittenLesson | Error | undefined {
  const [builtIn, setBuiltIn] = useState<WrittenLesson | Error>();
  const given = handout.value?.kind === "lesson" ? handout.value : undefined;
  useEffect(() => {
    const opened = opening.peek();
    if (given || !opened) return;
    async function load({ page, card, example, original }: NonNullable<typeof opened>): Promise<WrittenLesson> {
      const { default: source } = await page.lesson();
      const lesson = writtenOut(source, (await loadExample(`${card.id}/${source.example}`)) as Case);
      // A link to the example at some step has not had that step's changes yet.
      const atStep = lesson.steps[step - 1];
      if (example && atStep && currentCase.peek() === original) replaceCase(atStep.case);
      return lesson;
    }
    load(opened).then(setBuiltIn, setBuiltIn);
  }, [given]);
  return given ?? builtIn;
}

async function copyAndChange(lesson: WrittenLesson): Promise<void> {
  const { beginLesson } = await import("./editor.js");
  goToView({ lesson: undefined });
  beginLesson(lesson);
}

/** The words of a lesson's step, its sliders, and the way on. */
export default function Card({ step }: { step: number }): JSX.Element | null {
  const lesson = useLesson(step);
  const next = useRef<HTMLButtonElement>(null);
  useLayoutEffect(() => {
    if (!isTurning || !next.current) return;
    next.current.focus({ preventScroll: true });
    isTurning = false;
  }, [lesson]);
  if (lesson instanceof Error) return <LoadFailure />;
  if (!lesson) return <div aria-busy="true" />;
  const current = lesson.steps[step - 1];
  if (!current) return null;
  const isLast = step === lesson.steps.length;
  const { mode, sliders } = view.value;
  return (
    <section class="card lesson" aria-label="Lesson">
      <div class="figure-head">
        <p class="eyebrow">
          Lesson · step {step} of {lesson.steps.length}
        </p>
        <IconButton icon="close" label="Leave the lesson" onClick={leaveLesson} />
      </div>
      {lesson.title && <h2 class="own-words">{lesson.title}</h2>}
      <div class="stack tight own-words" role="status">
        <p>
          {current.title && <strong>{current.title.replace(/(?<=[\p{L}\p{N}])$/u, ".")} </strong>}
          {current.text}
        </p>
        {current.notice && (
          <p>
            <strong>Notice:</strong> {current.notice}
          </p>
        )}
      </div>
      {!mode && sliders && <Sliders spans={sliders} />}
      <div class="row">
        <button type="button" aria-disabled={step === 1} onClick={() => showStep(lesson, step - 1)}>
          Back
        </button>
        <button
          type="button"
          class="primary"
          ref={next}
          onClick={() => (isLast ? leaveLesson() : showStep(lesson, step + 1))}
        >
          {isLast ? "Finish" : "Next"}
        </button>
        {!mode && (
          <button type="button" class="quiet muted aside" onClick={() => copyAndChange(lesson).catch(notifyNotLoaded)}>
            Copy and change
          </button>
        )}
      </div>
    </section>
  );
}
