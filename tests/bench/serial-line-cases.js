import { seeded } from "../random.js";

/**
 * A line of one of the paper's twelve families, such as "LID": Low or High overall yield (0.4 or 0.8), Increasing or
 * Random process times, and Increasing, Decreasing or Random holding costs. The paper does not give its ranges.
 */
export function familyLine(family, size, seed) {
  const random = seeded(seed);
  const column = (low, high, order = "R") => {
    const values = Array.from({ length: size }, () => Number(random.uniform(low, high).toPrecision(8)));
    return order === "R" ? values : values.sort((a, b) => (order === "I" ? a - b : b - a));
  };
  const meanLoss = -Math.log(family[0] === "L" ? 0.4 : 0.8) / size;
  const columns = Object.entries({
    yield: column(Math.exp(-2 * meanLoss), 1),
    processTime: column(0.8, 1.3, family[1]),
    processCost: column(0.5, 1.5),
    holdingCost: column(0.05, 0.15, family[2]),
    inspectionTime: column(0.2, 0.9),
    inspectionCost: column(0.5, 1.5),
    inspectionFixedCost: column(0, 0.5),
    inspectionHoldingCost: column(0.05, 0.15, family[2]),
  });
  const machines = Array.from({ length: size }, (_, i) => ({
    name: `M${i + 1}`,
    ...Object.fromEntries(columns.map(([key, values]) => [key, values[i]])),
  }));
  return { machines, escapePenalty: size };
}

export const families = [..."LH"].flatMap((y) => [..."IR"].flatMap((x) => [..."IDR"].map((h) => y + x + h)));

/** The line at a given rate ("cost"), or with a "linear" or "squareRoot" revenue that is sure to pay. */
export function caseOf(line, aim, options) {
  const goodShare = line.machines.reduce((share, machine) => share * machine.yield, 1);
  const price = (2 * line.machines.length) / goodShare;
  const goal =
    aim === "cost"
      ? { arrivalRate: 0.7 }
      : { revenue: { type: aim, coefficient: aim === "linear" ? price : price * Math.sqrt(goodShare) } };
  return { version: 1, model: "serial-line", inputs: { ...line, ...goal }, options };
}
