import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { formatNumber } from "../../../wasm/case/format.js";
import type { StudyAnswer } from "../../../wasm/engine/core.js";
import { Diagram, Key } from "../../kit/charts/diagram.js";
import { type PictureProps, useStudy } from "../../kit/model.js";
import { stationsInWords } from "../../kit/plans.js";
import { DataTable } from "../../kit/ui/data-table.js";
import { Stepper } from "../../kit/ui/stepper.js";
import { TaskStatus } from "../../kit/ui/task-status.js";
import { useWidth } from "../../kit/ui/use-width.js";
import { namesAt, unitsPerTime } from "./line.js";

type Trace = StudyAnswer<"serial-line", "recursion">;
type Cell = Trace["cells"][number];
type Props = PictureProps<"serial-line">;

const LEFT = 52;
const TOP = 36;

const leastOf = (cell: Cell): number => Math.min(cell.without ?? Infinity, cell.with ?? Infinity);
const choiceOf = (cell: Cell): "overloaded" | "inspects" | "pass" =>
  leastOf(cell) === Infinity ? "overloaded" : leastOf(cell) === cell.without ? "pass" : "inspects";
const CHOICES = { overloaded: "No plan works", inspects: "Inspect", pass: "No station" };

/** The table of states, filled from the right up to `machine`; at 0 the plan is read off it. */
function Triangle({ trace, count, machine }: { trace: Trace; count: number; machine: number }): JSX.Element {
  const [frame, room] = useWidth();
  const width = Math.min(Math.max(room, 240), LEFT + 96 * count);
  const across = (width - LEFT - 2) / count;
  const down = Math.min(28, 360 / count);
  const xOf = (at: number): number => LEFT + (at - 1) * across;
  const yOf = (last: number): number => TOP + last * down;
  const inset = count > 30 ? 0 : 1;
  const boxes = (cells: Pick<Cell, "machine" | "lastStation">[]): string =>
    cells
      .map((cell) => {
        const corner = `M${(xOf(cell.machine) + inset).toFixed(2)} ${(yOf(cell.lastStation) + inset).toFixed(2)}`;
        const side = (across - 2 * inset).toFixed(2);
        return `${corner}h${side}v${(down - 2 * inset).toFixed(2)}h-${side}z`;
      })
      .join("");
  const done = trace.cells.filter((cell) => cell.machine >= machine);
  const route = done.filter(
    (cell) => machine === 0 && cell.lastStation === Math.max(0, ...trace.positions.filter((at) => at < cell.machine)),
  );
  const every = count <= 12 ? 1 : count <= 30 ? 5 : 20;
  const ticks = Array.from({ length: count + 1 }, (_, at) => at).filter((at) => at % every === 0);
  const height = yOf(count) + 8;
  return (
    <div class="line-drawing line-table" ref={frame}>
      <svg viewBox={`0 0 ${width} ${height}`} width={width} role="img" aria-label="The recursion's table of states">
        <text class="small" x={LEFT + (width - LEFT) / 2} y="8">
          Machine
        </text>
        <text class="small" transform={`translate(7 ${TOP + (count * down) / 2}) rotate(-90)`}>
          Last station
        </text>
        {ticks.map((at) => (
          <g key={at}>
            {at > 0 && (
              <text class="small" x={Math.min(xOf(at + 0.5), width - 11)} y={TOP - 9}>
                {at}
              </text>
            )}
            {at < count && (
              <text class="small" x={LEFT - 5} y={yOf(at + 0.5)} data-end>
                {at || "none"}
              </text>
            )}
          </g>
        ))}
        <path class="open" d={boxes(trace.cells.filter((cell) => cell.machine < machine))} />
        {Object.keys(CHOICES).map((choice) => (
          <path key={choice} class={choice} d={boxes(done.filter((cell) => choiceOf(cell) === choice))} />
        ))}
        {across >= 44 &&
          down >= 16 &&
          done.map((cell) => (
            <text
              key={`${cell.machine} ${cell.lastStation}`}
              x={xOf(cell.machine + 0.5)}
              y={yOf(cell.lastStation + 0.5)}
            >
              {leastOf(cell) === Infinity ? "∞" : formatNumber(leastOf(cell))}
            </text>
          ))}
        {machine > 0 && <rect class="current" x={xOf(machine)} y={TOP} width={across} height={machine * down} />}
        {trace.cost !== undefined && <path class="current" d={boxes(route)} />}
      </svg>
    </div>
  );
}

function inWords({ theCase, format }: Props, trace: Trace, machine: number, cells: Cell[]): string {
  if (machine === 0) {
    if (trace.cost === undefined) return "The first machine's state has no finite cost: every plan is overloaded.";
    return `Read the plan forwards from the top left, dropping to a station's own row after each one: ${stationsInWords(namesAt(theCase, trace.positions))}, for ${format.moneyPerTime(trace.cost)}.`;
  }
  const [name] = namesAt(theCase, [machine]);
  const paying = cells.filter((cell) => choiceOf(cell) === "inspects").length;
  const onward =
    machine === theCase.inputs.machines.length
      ? "the penalty for the defects that escape"
      : "the cost of the rest of the line, from the column to the right";
  const verdict =
    cells.length === 1
      ? paying
        ? "is chosen"
        : "is not chosen"
      : `is chosen in ${paying} of its ${cells.length} states`;
  return `Machine ${machine}, ${name}. The last station before it sets its flow. To its cost at that flow, with a station and without, add ${onward}, and keep the cheaper. A station ${verdict}.`;
}

/** Algorithm 3.1, one machine at a time from the end of the line. */
export function RecursionSteps(props: Props): JSX.Element {
  const { theCase, format } = props;
  const task = useStudy(theCase, "recursion", {});
  const [wanted, setWanted] = useState(0);
  const trace = task.value;
  const status = <TaskStatus task={task} label="Tracing" />;
  if (!trace) return status;

  const count = trace.cells[0]?.machine ?? 0;
  const step = Math.min(wanted, count);
  const machine = count - step;
  const cells = trace.cells.filter((cell) => cell.machine === machine);
  const cost = (value: number | undefined): string => (value === undefined ? "Not possible" : formatNumber(value, 6));
  return (
    <>
      {status}
      <Diagram
        title="The cheapest way to finish the line"
        caption={`Each cell is the least cost from a machine to the end, given the last station before it, at ${unitsPerTime(format, trace.arrivalRate)}.`}
        stale={task.stale}
        controls={<Stepper step={step} count={count + 1} onChange={setWanted} pace={count > 20 ? 120 : 1200} />}
      >
        <div class="stack tight">
          <p class="callout line-verdict" role="status">
            {inWords(props, trace, machine, cells)}
          </p>
          <Triangle trace={trace} count={count} machine={machine} />
          <Key
            items={[
              { label: "A station is cheaper", tone: "appraisal" },
              { label: "No station", tone: "neutral" },
              { label: "Overloaded", tone: "external" },
              { label: machine > 0 ? "This step" : "The best plan", tone: "ink", hollow: true },
            ]}
          />
        </div>
      </Diagram>
      {machine > 0 && (
        <div class="card">
          <h2>The states of machine {machine}</h2>
          <DataTable
            label="The states at this step"
            rows={cells}
            highlight={(cell) => choiceOf(cell) === "inspects"}
            columns={[
              { label: "Last station after", cell: (cell) => namesAt(theCase, [cell.lastStation])[0] || "None" },
              { label: "Flow", numeric: true, cell: (cell) => formatNumber(cell.flow) },
              { label: "Without a station", numeric: true, cell: (cell) => cost(cell.without) },
              { label: "With one", numeric: true, cell: (cell) => cost(cell.with) },
              { label: "Choice", cell: (cell) => CHOICES[choiceOf(cell)] },
            ]}
          />
        </div>
      )}
    </>
  );
}
