import type { JSX } from "preact";
import { formatCount, formatNumber, formatPercent } from "../../../wasm/case/format.js";
import { NumberControl } from "../../kit/boxes/number-control.js";
import { BarChart } from "../../kit/charts/bar-chart.js";
import { stepAbove } from "../../kit/charts/ticks.js";
import { formatObjective, objectiveField } from "../../kit/objective.js";
import { parametersOf } from "../../kit/parameters.js";
import { decisionsOf, hasDecisions, retuningNote } from "../../kit/plans.js";
import { Icon, IconButton } from "../../kit/ui/icon.js";
import { Stats } from "../../kit/ui/stats.js";
import { TaskStatus } from "../../kit/ui/task-status.js";
import type { PictureProps, Priced } from "../../state/contract.js";
import { opening } from "../../state/open-case.js";
import { changeView, type Doubt } from "../../state/view.js";
import { useTask } from "../../workers/use-task.js";
import { chosenDoubts, countBehind, drawScenarios, movedBy, USUAL_SPREAD } from "./doubts.js";
import { effortOfSolve } from "./effort.js";
import { ParameterPicker } from "./parameter-picker.js";
import { chosenPlan, NeedsPlan, PlanChoice } from "./plan-choice.js";
import { type Robustness, robustnessOf } from "./robustness.js";
import { SHORTFALL_NOTE, scenarioWork } from "./scenarios.js";

/** A mean or a lot size is never exactly best after a change, so this near counts as best. */
const NEAR_ENOUGH = 0.005;

function OutcomeChart({
  tally,
  bestLabel,
  ...props
}: PictureProps & { tally: Robustness; bestLabel: string }): JSX.Element {
  const { regrets, trials } = tally;
  const worst = Math.max(0, ...regrets);
  const width = stepAbove(worst / 4);
  const bins = Array.from({ length: worst > 0 ? Math.ceil(worst / width) : 0 }, (_, bin) => ({
    label: `Beaten by up to ${formatObjective(props, (bin + 1) * width)}`,
    count: regrets.filter((regret) => Math.ceil(regret / width) === bin + 1).length,
  }));
  const blanks = (count: number): null[] => Array(count).fill(null);
  return (
    <BarChart
      title="How the plan fares"
      categoryLabel="Outcome"
      categories={[bestLabel, ...bins.map(({ label }) => label), "Breaks a limit"]}
      axis={{ label: "Share of trials", percent: true, max: 1 }}
      layout="stacked"
      series={[
        { label: "Best", tone: "best", values: [tally.staysBest / trials] },
        { label: "Beaten", tone: "internal", values: [null, ...bins.map(({ count }) => count / trials)] },
        { label: "Not allowed", tone: "external", values: [...blanks(bins.length + 1), tally.breaksLimit / trials] },
      ]}
    />
  );
}

/** Solves the case under many draws from the doubts, and prices the plan in each. */
export function useTrials(props: PictureProps, doubts: Doubt[], priced: Priced) {
  const { theCase, model } = props;
  // What is not a yes/no decision, such as a line's rate, is tuned again in each trial.
  const plan = hasDecisions(model) ? decisionsOf(model, priced.plan) : priced.plan;
  const isExact = hasDecisions(model) || opening.value?.description.goals[priced.goal].whole;
  const scenarios = () => drawScenarios(props, doubts, effortOfSolve().simulated ? 60 : 400);
  const task = useTask(scenarioWork({ ...theCase, plan }, scenarios), [
    theCase.inputs,
    theCase.options,
    JSON.stringify([doubts, plan]),
  ]);
  const outcomes = task.value?.flatMap((outcome) => outcome ?? []) ?? [];
  return { task, isExact, tally: robustnessOf(outcomes, priced.goal, isExact ? 1e-6 : NEAR_ENOUGH) };
}

/** "7 defect rates, 4 of them by their counts". */
export function doubtsInWords(props: PictureProps, doubts: Doubt[]): string {
  const moved = doubts.flatMap((doubt) => movedBy(props, doubt));
  const counted = moved.filter((parameter) => countBehind(props, parameter) !== undefined).length;
  return (
    formatCount(moved.length, "input") +
    (counted > 0 ? `, ${formatNumber(counted)} of them as far as their counts allow` : "")
  );
}

function Trials({ doubts, priced, ...props }: PictureProps & { doubts: Doubt[]; priced: Priced }): JSX.Element {
  const { theCase, model } = props;
  const { task, isExact, tally } = useTrials(props, doubts, priced);
  const status = <TaskStatus task={task} label="Solving the trials" />;
  if (!task.value) return status;
  const { trials } = tally;
  const regrets = isExact ? tally.regrets : [...tally.regrets, ...tally.slightRegrets];
  const bestLabel = isExact ? "Stays best" : `Within ${formatPercent(NEAR_ENOUGH)} of the best`;
  if (trials === 0)
    return <p class="callout warning">In every trial so far the inputs contradict each other. Narrow the ranges.</p>;
  const share = (count: number): string => formatPercent(count / trials, 2);
  const meanRegret = regrets.reduce((sum, regret) => sum + regret, 0) / regrets.length;
  return (
    <div class={task.stale ? "stack stale" : "stack"}>
      {status}
      <div role="status">
        <Stats
          items={[
            {
              label: bestLabel,
              value: share(tally.staysBest),
              note: `of ${formatCount(trials, "trial")}`,
            },
            {
              label: "Breaks a limit",
              value: share(tally.breaksLimit),
              note: tally.hopeless > 0 ? `in ${share(tally.hopeless)} every plan does` : undefined,
            },
            {
              label: isExact ? "Regret when beaten" : "Regret",
              value: regrets.length > 0 ? formatObjective(props, meanRegret) : "None",
              note:
                regrets.length > 0 ? `on average; at worst ${formatObjective(props, Math.max(...regrets))}` : undefined,
            },
          ]}
        />
      </div>
      <OutcomeChart {...props} tally={tally} bestLabel={bestLabel} />
      <p class="muted">
        Each trial draws {doubtsInWords(props, doubts)}, solves the case again, and prices this plan beside the best.
        Regret is the difference in {objectiveField(props).label.toLowerCase()}. Each rate of a column is drawn on its
        own, and any other column moves as one. {SHORTFALL_NOTE}
        {retuningNote(model, theCase)}
        {tally.unusable > 0 && ` Left out: ${formatCount(tally.unusable, "trial")} that could not be solved.`}
      </p>
    </div>
  );
}

/** How often a plan stays best, and what it loses otherwise, when inputs are only known roughly. */
export function Uncertainty(props: PictureProps): JSX.Element {
  const priced = chosenPlan(props);
  if (!priced) return <NeedsPlan />;
  const doubts = chosenDoubts(props);
  const set = (next: Doubt[]): void => changeView({ doubts: next });
  const unused = parametersOf(props).find(
    ({ pointer, value }) => value && doubts.every(({ parameter }) => parameter !== pointer),
  );
  return (
    <div class="stack">
      <div class="card">
        <h2>The inputs that you are unsure of</h2>
        {doubts.map((doubt, index) => (
          <fieldset class="row controls" key={index} aria-label={`Uncertain input ${index + 1}`}>
            <ParameterPicker
              {...props}
              pointer={doubt.parameter}
              onPick={({ pointer }) => set(doubts.with(index, { ...doubt, parameter: pointer }))}
            />
            <NumberControl
              label="Give or take"
              field={{ kind: "probability", min: 0, max: 1 }}
              value={doubt.spread}
              onValue={(spread) => set(doubts.with(index, { ...doubt, spread }))}
            />
            {movedBy(props, doubt).some((parameter) => countBehind(props, parameter)) && (
              <span class="muted">A rate from a count goes by its count.</span>
            )}
            <IconButton icon="trash" label="Remove this input" onClick={() => set(doubts.toSpliced(index, 1))} />
          </fieldset>
        ))}
        <div class="row">
          {unused && (
            <button type="button" onClick={() => set([...doubts, { parameter: unused.pointer, spread: USUAL_SPREAD }])}>
              <Icon name="plus" /> Add an input
            </button>
          )}
          <PlanChoice {...props} />
        </div>
      </div>
      {doubts.length > 0 && <Trials {...props} doubts={doubts} priced={priced} />}
    </div>
  );
}
