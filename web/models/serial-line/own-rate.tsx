import type { JSX } from "preact";
import { NumberControl } from "../../kit/boxes/number-control.js";
import { endGesture, isGiven, type PictureProps, setPlan, view } from "../../kit/model.js";
import { choosesRate, unitsPerTime } from "./line.js";

/** The rate of the user's own plan, where the rate is a decision. Left alone, it is the best for their stations. */
export function OwnRate({ theCase, model, format, best, plan, own }: PictureProps<"serial-line">): JSX.Element | null {
  const isSet = plan?.arrivalRate !== undefined;
  if ((!choosesRate(theCase) && !isSet) || (view.value.mode === "present" && !isSet)) return null;

  const rate = plan?.arrivalRate ?? Number(((own ?? best)?.details.arrivalRate ?? 0).toPrecision(4));
  const field = model.plan.fields.find(({ key }) => key === "arrivalRate");
  // No plan can outrun a machine that gets only the good units.
  let [good, limit] = [1, field?.max ?? 0];
  for (const machine of theCase.inputs.machines) {
    limit = Math.min(limit, (machine.count ?? 1) / (good * machine.processTime));
    good *= machine.yield * (1 - (machine.falseReject ?? 0));
  }
  const inspect = (plan ?? best?.plan)?.inspect ?? [];
  const change = (arrivalRate: number): void => setPlan({ inspect, arrivalRate }, "own rate");
  return (
    <div class="line-rate screen-only">
      <NumberControl
        label={format.titled("Your arrival rate", field?.unit)}
        field={field}
        value={rate}
        disabled={isGiven("arrivalRate")}
        onValue={change}
      />
      <input
        type="range"
        aria-label="Slide your arrival rate"
        aria-valuetext={unitsPerTime(format, rate)}
        min={0}
        max={limit}
        step={10 ** Math.floor(Math.log10(limit / 200))}
        value={rate}
        disabled={isGiven("arrivalRate")}
        onInput={(event) => change(event.currentTarget.valueAsNumber)}
        onChange={endGesture}
      />
      {best && !isGiven("arrivalRate") && (
        <button type="button" class="quiet" aria-disabled={!isSet} onClick={() => isSet && setPlan({ inspect })}>
          {choosesRate(theCase) ? "Best rate for my stations" : "Use the case's rate"}
        </button>
      )}
    </div>
  );
}
