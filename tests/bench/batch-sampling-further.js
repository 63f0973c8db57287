// How far a policy is from the best that a slow search can find. That search only prices policies, and so shares
// none of the solver's shortcuts.

const KEYS = ["batchSize", "hedgingLevel", "sampleSize", "acceptanceNumber"];

function pricer(core, theCase, options) {
  const known = new Map();
  return (plan) => {
    const key = KEYS.map((name) => plan[name]).join();
    if (!known.has(key)) {
      const result = core.call("evaluate", { ...theCase, plan, options });
      known.set(key, result.status === "estimated" ? result.objective : Infinity);
    }
    return known.get(key);
  };
}

function neighbours(plan, step) {
  const { batchSize, hedgingLevel, sampleSize, acceptanceNumber } = plan;
  return [-1, 1].flatMap((sign) => {
    const change = (value) => sign * Math.ceil(value * step);
    const lot = batchSize + change(batchSize);
    return [
      { hedgingLevel: hedgingLevel + change(hedgingLevel / 2) },
      { batchSize: lot, hedgingLevel: hedgingLevel + change(batchSize) },
      { sampleSize: sampleSize + change(2 * sampleSize) },
      { acceptanceNumber: acceptanceNumber + sign },
      {
        sampleSize: Math.round(sampleSize * (1 + sign / (acceptanceNumber + 1.5))),
        acceptanceNumber: acceptanceNumber + sign,
      },
    ].map((changes) => ({ ...plan, ...changes }));
  });
}

/** The best of `starts`, improved by a pattern search on runs of this length and a seed of its own. */
export function searchFurther(core, theCase, starts, horizon) {
  const price = pricer(core, theCase, { seed: 1001, horizon });
  const cheapest = (plans) => plans.reduce((best, plan) => (price(plan) < price(best) ? plan : best));
  let best = cheapest(starts);
  for (const step of [0.1, 0.03]) {
    for (let before; before !== best; ) {
      before = best;
      best = cheapest([best, ...neighbours(best, step)]);
    }
  }
  return best;
}

/** Each plan's cost above the cheapest, as a share, on longer runs that no search has seen. */
export function excesses(core, theCase, plans, horizon) {
  const costs = plans.map(pricer(core, theCase, { seed: 1002, horizon, replications: 60 }));
  return costs.map((cost) => cost / Math.min(...costs) - 1);
}
