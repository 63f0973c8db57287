// The rest of the report's first page: how sure the decision is, and what it rests on.
import type { JSX } from "preact";
import { rowsAt } from "../../../wasm/case/edit.js";
import { formatCount, formatList, formatPercent } from "../../../wasm/case/format.js";
import { forPeriod, periodOf } from "../../kit/objective.js";
import { cellsOf, formatParameter, parameterAt } from "../../kit/parameters.js";
import type { AnswerProps } from "../../state/contract.js";
import { opening } from "../../state/open-case.js";
import { chosenDoubts, countBehind } from "../analysis/doubts.js";
import { effortOfSolve } from "../analysis/effort.js";
import { doubtsInWords, useTrials } from "../analysis/uncertainty.js";

/** In seconds. Hundreds of slower solves would hold the report up. */
const SLOWEST_TRIED = 0.1;

function Trials(props: AnswerProps): JSX.Element {
  const doubts = chosenDoubts(props);
  const { task, isExact, tally } = useTrials(props, doubts, props.best);
  const { trials, staysBest, breaksLimit, regrets } = tally;
  if (task.running) return <li aria-busy="true">Trying the plan under other inputs…</li>;
  if (trials === 0 || doubts.length === 0) return <li>The plan was not tried under other inputs.</li>;
  const mean = regrets.reduce((sum, loss) => sum + loss, 0) / regrets.length;
  return (
    <li>
      It {isExact ? "stays best" : "stays near the best"} in <strong>{formatPercent(staysBest / trials, 2)}</strong> of{" "}
      {formatCount(trials, "trial")} that vary {doubtsInWords(props, doubts)}.
      {regrets.length > 0 &&
        ` When it is beaten, that is by ${forPeriod(props, mean)}${periodOf(props).words} on average.`}
      {breaksLimit > 0 && ` It breaks a limit in ${formatPercent(breaksLimit / trials, 2)}.`}
    </li>
  );
}

function proofOf({ theCase, best: { status } }: AnswerProps): string {
  const standing = opening.value?.page.standing?.(theCase);
  if (standing) return `${standing}. Nothing was optimised.`;
  if (status === "optimal") return "For the inputs as given, it is proved that no plan does better.";
  return status === "estimated"
    ? "The figures come from simulation, with the 95% interval given above."
    : "The search ended before it could prove that no plan does better.";
}

export function Summary(props: AnswerProps): JSX.Element {
  const { model, theCase, best } = props;
  const page = opening.value?.page;
  const tables = model.inputs.fields.flatMap(({ key, kind, rowLabel = "row" }) => {
    const count = kind === "table" ? rowsAt(theCase, `/inputs/${key}`).length : 0;
    return count > 0 ? formatCount(count, rowLabel) : [];
  });
  const rates = page?.failureRates ? cellsOf(props, page.failureRates) : [];
  const counts = rates.flatMap((rate) => countBehind(props, rate) ?? []);
  const telling = (page?.keyInputs(theCase) ?? [])
    .flatMap((pointer) => parameterAt(props, pointer) ?? [])
    .filter(({ value, pointer }) => value && !rates.some((rate) => rate.pointer === pointer));
  const method =
    model.options.fields.find(({ key }) => key === "method")?.fields.find(({ key }) => key === best.stats.method)
      ?.label ?? best.stats.method;
  return (
    <div class="report-summary">
      <section>
        <h2>How sure</h2>
        <ul>
          <li>{proofOf(props)}</li>
          {page?.standing?.(theCase) ? null : effortOfSolve().seconds < SLOWEST_TRIED ? (
            <Trials {...props} />
          ) : (
            <li>“What if?” on the page can try the plan under other inputs.</li>
          )}
        </ul>
      </section>
      <section>
        <h2>What it rests on</h2>
        <ul>
          {tables.length > 0 && <li>{formatList(tables)}, listed under Inputs.</li>}
          {rates.length > 0 && (
            <li>
              {counts.length === 0
                ? "No rate was entered as a count, so each is taken as an estimate."
                : `${counts.length} of ${formatCount(rates.length, "rate")} ${counts.length === 1 ? "comes" : "come"} from counts, of ${formatCount(
                    counts.reduce((least, count) => Math.min(least, count)),
                    "unit",
                  )} or more.`}
            </li>
          )}
          {telling.map((parameter) => (
            <li key={parameter.pointer}>
              {parameter.label}: {formatParameter(props, parameter, parameter.value ?? 0)}.
            </li>
          ))}
          <li>
            Model: {model.title}. Method: {method}.
            {best.status === "estimated" && ` Random seed: ${theCase.options?.seed ?? 1}.`} Its assumptions are at the
            end.
          </li>
        </ul>
      </section>
    </div>
  );
}
