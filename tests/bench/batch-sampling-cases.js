import { seeded } from "../random.js";

/**
 * A plant with 2 to 200 lots between breakdowns, loaded to between 40% and 93% of its capacity. Some have slow
 * inspection, a limit on outgoing defects, or a cap that binds. It uses only inputs that version 1.0 knows.
 */
export function randomPlant(seed) {
  const random = seeded(seed);
  const between = (low, high) => low * (high / low) ** random.uniform();
  const size = between(200, 8000);
  const lotTime = between(1, 12);
  const demandRate = size / lotTime;
  const uptime = lotTime * between(2, 200);
  const repair = Math.min(uptime * between(0.02, 0.2), 15 * lotTime);
  const maxProductionRate = (demandRate * (1 + repair / uptime)) / random.uniform(0.4, 0.93);
  const holdingCost = between(0.002, 0.1);
  const meanRate = between(0.003, 0.04);
  const spread = between(0.3, 4);
  const inspectionCost = holdingCost * lotTime * between(0.3, 6);
  const inputs = {
    maxProductionRate,
    demandRate,
    inspectionTime: between(0.03, 1.5) / maxProductionRate,
    rectificationTime: between(0.1, 4) / maxProductionRate,
    holdingCost,
    backlogCost: holdingCost * between(4, 60),
    transportCost: holdingCost * size * lotTime,
    inspectionCost,
    rectificationCost: inspectionCost * between(3, 15),
    replacementCost: (inspectionCost / meanRate) * between(0.6, 2.5),
    maxBatchSize: Math.round(size * between(0.8, 8)),
    maxHedgingLevel: Math.round((size + demandRate * repair) * between(2, 20)),
    maxSampleSize: Math.round(between(80, 800)),
    defectRate: random.pick([
      { type: "beta", alpha: spread, beta: spread / meanRate - spread },
      { type: "triangular", min: 0, mode: meanRate / 2, max: 2.5 * meanRate },
      { type: "empirical", values: [0.1, 0.2, 0.3, 0.4, 0.5, 0.7, 1.3, 4.5].map((share) => share * meanRate) },
    ]),
    timeToFailure: random.pick([
      { type: "exponential", mean: uptime },
      { type: "weibull", shape: 2, scale: uptime / 0.8862 },
      { type: "lognormal", mean: uptime, standardDeviation: uptime * between(0.2, 1) },
    ]),
    timeToRepair: random.pick([
      { type: "exponential", mean: repair },
      { type: "gamma", shape: 3, scale: repair / 3 },
      { type: "lognormal", mean: repair, standardDeviation: repair * between(0.3, 1.2) },
    ]),
    ...(random.chance(0.25) && { maxOutgoingDefectRate: meanRate * random.uniform(0.3, 0.8) }),
  };
  return { version: 1, model: "batch-sampling", inputs };
}

/** A line like the paper's, with `scale` times its volume, lot sizes and samples. */
export function randomLine(seed, scale) {
  const random = seeded(seed);
  const near = (value) => value * 2 ** random.uniform(-1, 1);
  const spread = near(1);
  const inputs = {
    maxProductionRate: 600 * scale,
    demandRate: random.uniform(300, 420) * scale,
    inspectionTime: near(5e-4) / scale,
    rectificationTime: near(1e-3) / scale,
    holdingCost: near(0.1),
    backlogCost: near(1.5),
    transportCost: near(250) * scale,
    inspectionCost: near(0.25),
    rectificationCost: near(5),
    replacementCost: near(15),
    maxBatchSize: 3000 * scale,
    maxHedgingLevel: 9000 * scale,
    maxSampleSize: 130 * scale,
    defectRate: random.pick([
      { type: "beta", alpha: spread, beta: 32 * spread },
      { type: "triangular", min: 0, mode: 0.01, max: near(0.08) },
    ]),
    timeToFailure: random.pick([
      { type: "exponential", mean: near(60) },
      { type: "weibull", shape: 2, scale: near(60) },
    ]),
    timeToRepair: { type: "lognormal", mean: near(3), standardDeviation: near(1.5) },
  };
  return { version: 1, model: "batch-sampling", inputs };
}
