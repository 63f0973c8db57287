// What the line's views share.

import { type Format, formatNumber, MONEY_PER_TIME, UNITS_PER_TIME } from "../../../wasm/case/format.js";
import type { Case, Details } from "../../../wasm/engine/types.js";

export type LineCase = Case<"serial-line">;
export type LineDetails = Details<"serial-line">;
export type MachineFigures = LineDetails["machines"][number];

/** True when the rate is to be found too, and not only the stations. */
export const choosesRate = ({ inputs }: LineCase): boolean =>
  typeof inputs.arrivalRate !== "number" && typeof inputs.goodOutput !== "number";

/** What the case asks of the line. At a required output, each plan releases its own number of units. */
export const demandKey = ({ inputs }: LineCase): "goodOutput" | "arrivalRate" =>
  typeof inputs.goodOutput === "number" ? "goodOutput" : "arrivalRate";

/** Whether it is the paper's kind of line, which is all that its algorithms cover. */
export const isPapers = ({ inputs }: LineCase): boolean =>
  (inputs.arrivalVariation ?? 1) === 1 &&
  (inputs.maxOutgoingDefectRate ?? 1) === 1 &&
  inputs.machines.every(
    (machine) =>
      [machine.count, machine.inspectors, machine.processVariation, machine.inspectionVariation].every(
        (value) => (value ?? 1) === 1,
      ) && ![machine.meanTimeToRepair, machine.falseAccept, machine.falseReject, machine.reworkShare].some(Boolean),
  );

export const objectiveOf = ({ inputs }: LineCase): { label: string; unit: string } => ({
  label: inputs.revenue ? "Profit" : "Cost",
  unit: MONEY_PER_TIME,
});

export function unitsPerTime(format: Format, rate: number, noun = "unit"): string {
  const amount = formatNumber(format.shown(UNITS_PER_TIME, rate));
  return `${amount} ${amount === "1" ? noun : `${noun}s`} per ${format.time(UNITS_PER_TIME)}`;
}
export const rateAxis = (format: Format, key = "arrivalRate"): ReturnType<Format["axis"]> =>
  format.axis(key === "goodOutput" ? "Good output" : "Arrival rate", UNITS_PER_TIME);

export const markOf = (theCase: LineCase): string =>
  choosesRate(theCase) ? "Most profit" : demandKey(theCase) === "goodOutput" ? "This output" : "This rate";

/** The names of the machines at these places in the line, which count from 1. */
export const namesAt = ({ inputs }: LineCase, positions: number[]): string[] =>
  positions.map((position) => inputs.machines[position - 1]?.name ?? "");

export const bottleneckOf = ({ bottleneck, bottleneckIsStation }: LineDetails): string =>
  bottleneckIsStation ? `Station after ${bottleneck}` : bottleneck;

export const shortened = (text: string, letters: number): string =>
  text.length > letters ? `${text.slice(0, letters - 1)}…` : text;
