import type { JSX } from "preact";
import { formatPercent } from "../../../wasm/case/format.js";
import { OcChart } from "../charts/acceptance.js";
import type { Annotations } from "../charts/annotations.js";
import { view } from "../model.js";
import { TaskStatus } from "../ui/task-status.js";
import { factsOf } from "./facts.js";
import { PlanControls } from "./plan-controls.js";
import { type Props, useCurves, useStartingCurve } from "./plans.js";

/** The risk points that the case has, or else the rate at which its kind of plan turns. */
function landmarksOf({ theCase, best }: Props): Required<Pick<Annotations, "marks" | "bands">> & { caption: string } {
  const { acceptableQuality: good, producerRisk = 0, rejectableQuality: bad, consumerRisk = 0, aql } = factsOf(theCase);
  const marks: NonNullable<Annotations["marks"]> = [];
  const bands: NonNullable<Annotations["bands"]> = [];
  const demands: string[] = [];
  if (good !== undefined) {
    bands.push({ from: 0, to: good, tone: "prevention" });
    marks.push({ x: good, tone: "prevention", label: "Good lots" }, { x: good, y: 1 - producerRisk });
    demands.push(`above the ${bad === undefined ? "" : "left "}dot (${formatPercent(1 - producerRisk)})`);
  }
  if (bad !== undefined) {
    bands.push({ from: bad, to: Math.max(1, 100 * bad), tone: "external", label: "Bad lots" });
    marks.push({ x: bad, tone: "external" }, { x: bad, y: consumerRisk });
    demands.push(`below the ${good === undefined ? "dot" : "right one"} (${formatPercent(consumerRisk)})`);
  }
  if (demands.length > 0) {
    const kept = demands.length > 1 ? "both risks" : "the risk";
    return { marks, bands, caption: `A plan keeps ${kept} if its curve passes ${demands.join(" and ")}.` };
  }
  const details = best?.details;
  if (aql !== undefined) marks.push({ x: aql, tone: "prevention", label: "AQL" });
  if (details && "breakEvenDefectRate" in details && details.breakEvenDefectRate !== undefined)
    marks.push({ x: details.breakEvenDefectRate, tone: "internal", label: "Sorting pays from here" });
  if (details?.rateAccepted10 !== undefined)
    marks.push({ x: details.rateAccepted10, y: 0.1, label: "One in ten passes" });
  return {
    marks,
    bands,
    caption: "A sample can pass a bad lot and fail a good one. The steeper the curve, the less often.",
  };
}

/** Every plan's OC curve, with the user's own plan on sliders. */
export function OcPicture(props: Props): JSX.Element {
  const { curves, task } = useCurves(props);
  const starting = useStartingCurve(props);
  return (
    <OcChart
      {...landmarksOf(props)}
      controls={
        <>
          <PlanControls {...props} />
          <TaskStatus task={task} label="Drawing the other plans" />
        </>
      }
      height={view.value.mode === "present" ? 19 : 21}
      curves={[...starting, ...curves]}
      countsDefects={(props.best ?? props.own)?.details.countsDefects}
    />
  );
}
