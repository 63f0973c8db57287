import { seeded } from "../random.js";

/** Windows 4σ to 24σ wide, with centres spread over `span` standard deviations. */
export function scattered(count, span, seed) {
  const random = seeded(seed);
  const sigma = 0.1;
  const products = Array.from({ length: count }, (_, i) => {
    const target = 100 + sigma * random.uniform(0, span);
    const half = sigma * random.uniform(2, 12);
    return {
      name: `P${i + 1}`,
      price: random.uniform(5, 30),
      quantity: random.integer(100, 5000),
      lowerLimit: target - half,
      upperLimit: target + half,
      target,
      materialCost: random.uniform(0, 1 / span),
      scrapCost: random.uniform(-1, 1),
      lossCoefficient: random.uniform(0, 2),
    };
  });
  return { version: 1, model: "process-mean", inputs: { products, standardDeviation: sigma } };
}

/** The same products from a skewed process. With `fates`, their rejects are scrapped, mended or remade. */
export function skewed(theCase, skewness, fates) {
  const products = theCase.inputs.products.map((product, i) => ({
    ...product,
    ...(fates && { rejectBelow: ["scrapped", "remade"][i % 2], rejectAbove: ["scrapped", "mended", "remade"][i % 3] }),
    ...(fates && { costBelow: 1 + (i % 5), costAbove: 1 + (i % 7) }),
  }));
  return { ...theCase, inputs: { ...theCase.inputs, products, skewness } };
}
