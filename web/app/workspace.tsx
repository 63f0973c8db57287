import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { storedFormatFor } from "../../wasm/case/format.js";
import { titleOf } from "../../wasm/case/title.js";
import { LessonCard } from "../features/classroom/lesson/entrance.js";
import { InputsPane } from "../features/inputs/inputs-pane.js";
import { AnswerCard } from "../features/results/answer-card.js";
import { Details, WithAnswer } from "../features/results/model-views.js";
import { Plant } from "../features/results/plant.js";
import { IconButton } from "../kit/ui/icon.js";
import { Loaded, lazy } from "../kit/ui/lazy.js";
import { Tabs } from "../kit/ui/tabs.js";
import { startBlank } from "../state/blank.js";
import type { ModelPage } from "../state/contract.js";
import { opening } from "../state/open-case.js";
import { isNarrow } from "../state/preferences.js";
import { changeView, type Tab, view } from "../state/view.js";

const WhatIf = lazy(() => import("../features/analysis/what-if.js"));
const NextSteps = lazy(() => import("../features/analysis/next-steps.js"));

function ExampleNote(): JSX.Element | null {
  const opened = opening.value;
  if (!opened?.example) return null;
  return (
    <p class="example-note">
      <span>
        <strong>An example:</strong> {titleOf(opened.original).replace(/ \(invented example\)$/, ", invented")}.
      </span>{" "}
      <button type="button" class="link" onClick={() => startBlank(opened.card.id)}>
        Start your own
      </button>
    </p>
  );
}

/** Buttons and not links, since the address holds the case. */
export function SkipLinks(): JSX.Element {
  function skipTo(id: "answer" | "inputs"): void {
    if (id === "inputs" && isNarrow.peek()) changeView({ tab: "inputs" });
    requestAnimationFrame(() =>
      (document.getElementById(id) ?? document.querySelector<HTMLElement>(".inputs input"))?.focus(),
    );
  }
  return (
    <nav class="skip-links" aria-label="Skip">
      {(["inputs", "answer"] as const).map((id) => (
        <button key={id} type="button" class="primary" onClick={() => skipTo(id)}>
          Skip to the {id}
        </button>
      ))}
    </nav>
  );
}

function TabContents({ tab, page }: { tab: Tab | undefined; page: ModelPage }): JSX.Element {
  const { steps } = page;
  if (tab === "inputs") return <InputsPane />;
  if (tab === "what-if") return <WithAnswer draw={(props) => <WhatIf {...props} />} />;
  // A method is followed in the numbers that it works on, so in the case's one unit of time.
  if (tab === "steps" && steps)
    return (
      <WithAnswer
        draw={(props) => <Loaded load={steps} props={{ ...props, format: storedFormatFor(props.format) }} />}
      />
    );
  if (tab === "about") {
    return (
      <div class="card prose">
        <Loaded load={page.about} props={{}} />
      </div>
    );
  }
  return (
    <div class="stack">
      <Plant page={page} />
      {page.failureRates && <WithAnswer draw={(props) => props.best && <NextSteps {...props} best={props.best} />} />}
      <Details />
    </div>
  );
}

/** Inputs beside results; on a phone, the inputs are one more tab under the answer. */
export function Workspace({ page }: { page: ModelPage }): JSX.Element {
  const [wideInputs, setWideInputs] = useState(false);
  const narrow = isNarrow.value;
  const tabs: { value: Tab | undefined; label: string }[] = [
    { value: undefined, label: "Answer" },
    ...(narrow ? [{ value: "inputs" as const, label: "Inputs" }] : []),
    { value: "what-if", label: "What if?" },
    ...(page.steps ? [{ value: "steps" as const, label: narrow ? "Steps" : "Step by step" }] : []),
    { value: "about", label: narrow ? "About" : "About the model" },
  ];
  const tab = tabs.find(({ value }) => value === view.value.tab)?.value;
  // In a lesson the words go beside the picture, so that a projector shows both.
  const isBeside = view.value.lesson !== undefined && !narrow;
  const words = (
    <>
      {view.value.lesson === undefined ? <ExampleNote /> : <LessonCard />}
      <AnswerCard />
    </>
  );
  const width = wideInputs ? "wide-inputs" : isBeside ? "lesson-beside" : page.hasWideInputs ? "half-inputs" : "";
  const results = (
    <section key="results" class="results-pane stack" aria-label="Results">
      {!isBeside && words}
      <Tabs label="Views" options={tabs} value={tab} onChange={(next) => changeView({ tab: next })} />
      <TabContents tab={tab} page={page} />
    </section>
  );
  const inputs = !narrow && (
    <section
      key="inputs"
      id="inputs"
      tabIndex={-1}
      class="inputs-pane"
      aria-label={isBeside ? "Lesson and inputs" : "Inputs"}
    >
      {isBeside && <div class="stack tight">{words}</div>}
      <div class="pane-head">
        <p class="eyebrow">Inputs</p>
        <IconButton
          icon="widen"
          label="Widen the inputs"
          pressed={wideInputs}
          onClick={() => setWideInputs(!wideInputs)}
        />
      </div>
      <InputsPane />
    </section>
  );
  return (
    <main class={`workspace ${width} ${tab === "inputs" ? "editing" : ""}`}>
      {isBeside ? [inputs, results] : [results, inputs]}
    </main>
  );
}
