import { proxy } from "comlink";
import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { rowsAt, valueAt, withValues } from "../../../wasm/case/edit.js";
import { type Estimate, verdictsOn } from "../../../wasm/case/estimate-words.js";
import { type Format, formatFor, formatNumber } from "../../../wasm/case/format.js";
import type { Measurements } from "../../../wasm/sheets/measurements/read.js";
import type { Answers } from "../../../wasm/sheets/questions.js";
import { formatMean, roundedMean } from "../../kit/bell/scale.js";
import { chooseFiles, type Given, pasted, useDropTarget } from "../../kit/files/given.js";
import { placed, Questions, Remarks } from "../../kit/files/questions.js";
import { ReadingStatus, useReader } from "../../kit/files/use-reader.js";
import { format as caseFormat, currentCase, editCase, opening, useStudy } from "../../kit/model.js";
import { DataTable } from "../../kit/ui/data-table.js";
import { closeDialog, Dialog } from "../../kit/ui/dialog.js";
import { Stats } from "../../kit/ui/stats.js";
import { Tabs } from "../../kit/ui/tabs.js";
import { TaskStatus } from "../../kit/ui/task-status.js";
import { Fits, type Limits } from "./fits.js";
import { Histogram, RunChart } from "./measurement-charts.js";

const ROLES = { values: "measurements", subgroups: "subgroups", none: "left out" };
/** Each reading starts a worker, so typing is let come to a pause first. */
const PAUSE_MS = 200;

function Preview({ preview: { columns, rows } }: Pick<Measurements, "preview">): JSX.Element | null {
  if (columns.length < 2) return null;
  const shown = columns.map(({ header, role }, at) => ({
    label: `${header}: ${ROLES[role ?? "none"]}`,
    cell: (row: string[]) => <span class={role ? "" : "muted"}>{row[at]}</span>,
  }));
  return <DataTable label="The first rows, as they are read" columns={shown} rows={rows} />;
}

interface FindingsProps {
  fit: Estimate;
  format: Format;
  stale: boolean;
  limits: Limits;
  onLimits(limits: Limits): void;
}

function Findings({ fit, format, stale, ...limits }: FindingsProps): JSX.Element {
  const isSkewed = fit.bestFit !== undefined && fit.bestFit !== "normal" && (fit.pValue ?? 1) < 0.05;
  const [takesSkewness, setTakesSkewness] = useState<boolean>();
  const most = opening.peek()?.model.inputs.fields.find(({ key }) => key === "skewness")?.max ?? 0;
  const skewness = Math.max(-most, Math.min(most, Number((fit.skewness ?? 0).toFixed(2))));
  const [isOverall, setOverall] = useState(true);
  const sigma = isOverall ? fit.standardDeviation : fit.withinStandardDeviation;
  const hasSkewness = takesSkewness ?? isSkewed;
  // A skewed process begins 2σ/skewness under its mean. Positive values that crowd towards 0, as a flatness does, end there.
  const isAboveZero = hasSkewness && skewness > 0 && fit.fits.length > 1 && fit.mean < 4 * sigma;
  const isUnbounded = valueAt(currentCase.peek(), "/inputs/minMean") === undefined;
  const minMean =
    isAboveZero && isUnbounded ? Number(Math.min((2 * sigma) / skewness, fit.mean).toPrecision(2)) : undefined;
  const within = fit.subgroups ? "σ within subgroups" : "σ unit to unit";
  const apply = (more: Record<string, unknown>): void => {
    const unit = format.measure && !caseFormat.peek().measure ? { "/units/measure": format.measure } : {};
    const shape = {
      "/inputs/skewness": hasSkewness ? skewness : undefined,
      ...(minMean && { "/inputs/minMean": minMean }),
    };
    editCase((theCase) =>
      withValues(theCase, { "/inputs/standardDeviation": Number(sigma.toPrecision(4)), ...shape, ...unit, ...more }),
    );
    closeDialog();
  };
  return (
    <>
      <Stats
        items={[
          {
            label: "Measurements",
            value: formatNumber(fit.count),
            note: fit.subgroups ? `in ${formatNumber(fit.subgroups)} subgroups` : undefined,
          },
          { label: "Current mean", value: formatMean(fit.mean, fit.standardDeviation, format) },
          {
            label: "σ overall",
            value: `${formatNumber(fit.standardDeviation)} ${format.measure}`,
            note: "drift included",
          },
          {
            label: within,
            value: `${formatNumber(fit.withinStandardDeviation)} ${format.measure}`,
            note: "if it were steady",
          },
        ]}
      />
      <div class="stack tight" role="status">
        {verdictsOn(fit).map(({ lead, text, isWarning }) => (
          <p key={lead} class={isWarning ? "callout warning" : "callout"}>
            <strong>{lead}</strong> {text}
          </p>
        ))}
      </div>
      <div class="pair">
        <Histogram fit={fit} format={format} stale={stale} />
        <RunChart fit={fit} format={format} stale={stale} />
      </div>
      <Fits {...{ fit, format, stale }} {...limits} />
      <div class="row import-actions">
        <Tabs
          pills
          label="Which σ to use"
          options={[
            { value: true, label: "σ overall" },
            { value: false, label: within },
          ]}
          value={isOverall}
          onChange={setOverall}
        />
        {fit.skewness !== undefined && (
          <label class="row">
            <input
              type="checkbox"
              checked={hasSkewness}
              onChange={(event) => setTakesSkewness(event.currentTarget.checked)}
            />
            With skewness {formatNumber(skewness)}
            {minMean !== undefined && `, and a mean of at least ${formatNumber(minMean)}`}
          </label>
        )}
        <button
          type="button"
          class="primary"
          disabled={stale}
          onClick={() => apply({ "/today": { mean: roundedMean(fit.mean, fit.standardDeviation) } })}
        >
          Use σ, and this mean as today's
        </button>
        <button type="button" disabled={stale} onClick={() => apply({})}>
          Use σ only
        </button>
      </div>
    </>
  );
}

export default function MeasurementsDialog(props: { given: Given[] }): JSX.Element {
  const [{ given, answers }, setSource] = useState<{ given: Given[]; answers: Answers }>({
    given: props.given,
    answers: {},
  });
  const [typed, setTyped] = useState<string>();
  const take = (files: Given[]): void => setSource({ given: files.slice(0, 1), answers: {} });
  useEffect(() => {
    if (typed === undefined) return;
    const timer = setTimeout(() => {
      take(typed.trim() === "" ? [] : [pasted(typed)]);
      setTyped(undefined);
    }, PAUSE_MS);
    return () => clearTimeout(timer);
  }, [typed]);
  useDropTarget(take);

  const { measure } = caseFormat.value;
  const reading = useReader<Measurements>(given, answers, (reader, onProgress) =>
    reader.measure({ answers, measure }, proxy({ onProgress })),
  );
  const [limits, setLimits] = useState<Limits>(() => {
    const { lowerLimit, upperLimit } = rowsAt(currentCase.peek(), "/inputs/products")[0] ?? {};
    return { lowerLimit, upperLimit };
  });
  const [lowerLimit, upperLimit] = [limits.lowerLimit, limits.upperLimit].map((limit) =>
    typeof limit === "number" ? limit : undefined,
  );
  const isOrdered = (lowerLimit ?? -Infinity) < (upperLimit ?? Infinity);
  const measured = reading.value;
  const isReady = measured !== undefined && measured.values.length >= 2 && measured.problems.length === 0;
  const task = useStudy(
    { model: "process-mean" },
    "measurements",
    isReady
      ? { values: measured.values, subgroupSizes: measured.subgroupSizes, ...(isOrdered && { lowerLimit, upperLimit }) }
      : null,
  );
  const isBusy = reading.isBusy || typed !== undefined;
  return (
    <Dialog title="Estimate σ from measurements" wide>
      <label class="control">
        <span>
          Paste the measurements, in the order in which they were made. Dates, row numbers and subgroups may come along
        </span>
        <textarea
          class="import-text"
          rows={3}
          spellcheck={false}
          autofocus
          onInput={(event) => setTyped(event.currentTarget.value)}
        />
      </label>
      <div class="row" aria-busy={isBusy}>
        <button type="button" onClick={() => chooseFiles(take, false)}>
          Choose a file…
        </button>
        <span class="muted">{given[0] instanceof File ? given[0].name : "Or drop one here: xlsx, CSV or text."}</span>
      </div>
      <ReadingStatus reading={reading} />
      {measured && (
        <>
          <Preview preview={measured.preview} />
          <Questions
            key={given}
            questions={measured.questions}
            answers={answers}
            onAnswer={(more) => setSource({ given, answers: { ...answers, ...more } })}
          />
          <Remarks title="Mend this first" tone="problem" items={placed(measured.problems)} />
          <Remarks title="Worth knowing" items={[...measured.changes, ...measured.notes]} />
        </>
      )}
      {isReady && <TaskStatus task={task} label="Fitting" />}
      {isReady && task.value && (
        <Findings
          fit={task.value}
          format={formatFor({ units: { measure: measured.unit ?? measure } })}
          stale={task.stale || isBusy}
          limits={limits}
          onLimits={setLimits}
        />
      )}
    </Dialog>
  );
}
