import { seeded } from "../random.js";

/** How far ahead a part may be used, how often it has a second use, and how often two are needed. */
const SHAPES = {
  network: () => ({ reach: 6, sharing: 0.45, doubles: 0.15 }),
  tree: (size) => ({ reach: Math.ceil(size / 5), sharing: 0, doubles: 0.1 }),
  wide: (size) => ({ reach: Math.ceil(size / 5), sharing: 0.45, doubles: 0.15 }),
};

/**
 * A seeded case of one of the `SHAPES`, whose last operations are its products. Defect and false reject rates fall
 * with the size, so that a large network's yield is like a small one's. As in the thesis, salvage and the cost of a
 * shipped defect are 60% of value.
 */
export function networkCase(shape, size, seed, products = 1) {
  const random = seeded(seed * 100_003 + size);
  const { reach, sharing, doubles } = SHAPES[shape](size);
  const draw = (low, high) => Number(random.uniform(low, high).toPrecision(5));
  const operations = Array.from({ length: size }, (_, i) => ({
    name: `Op${i + 1}`,
    defectRate: draw(0.075 / size, 1.5 / size),
    unitCost: draw(1, 10),
    inspectionCost: draw(0.05, 1),
    falseAccept: draw(0.01, 0.1),
    falseReject: draw(Math.min(0.001, 0.375 / size), 0.75 / size),
  }));

  const values = operations.map(({ unitCost }) => unitCost);
  const flows = [];
  for (let from = 0; from < size - products; from++) {
    const pick = () => random.integer(from + 1, Math.min(size - 1, from + reach));
    for (const to of new Set(random.chance(sharing) ? [pick(), pick()] : [pick()])) {
      const quantity = random.chance(doubles) ? 2 : 1;
      flows.push({ from: operations[from].name, to: operations[to].name, quantity });
      values[to] += quantity * values[from];
    }
  }
  const sold = operations.slice(-products).map(({ name }, i) => ({
    operation: name,
    externalFailureCost: 0.6 * values[size - products + i],
    maxOutgoingDefectRate: 0.01,
  }));
  return { version: 1, model: "assembly-network", inputs: { operations, flows, products: sold, salvageFraction: 0.6 } };
}

/** The case with a year's volume, rework at six stations in ten, and a fixed cost at half of them. */
export function asPlant(theCase, scrap, seed = 1) {
  const random = seeded(seed);
  const operations = theCase.inputs.operations.map((operation) => ({
    ...operation,
    ...(random.chance(0.6) && {
      reworkShare: random.uniform(0.2, 0.9),
      reworkCost: operation.unitCost * random.uniform(0.2, 1),
    }),
    ...(random.chance(0.5) && { inspectionFixedCost: random.uniform(1000, 15_000) }),
  }));
  const products = theCase.inputs.products.map((product) => ({ ...product, volume: 20_000 }));
  return { ...theCase, inputs: { ...theCase.inputs, operations, products, scrap } };
}

export const remade = (theCase) => ({ ...theCase, inputs: { ...theCase.inputs, scrap: "remade" } });

export const heldTo = (theCase, maxStations) => ({ ...theCase, inputs: { ...theCase.inputs, maxStations } });

/**
 * The case with limits that bind: `stations` is a share of the best plan's stations, and `outgoing` a share of the
 * way from the cleanest plan's defect rates to the best plan's. `core` finds those two plans.
 */
export function withBindingLimits(core, theCase, { stations, outgoing }) {
  const best = core.call("solve", theCase).details;
  const inspect = theCase.inputs.operations.map(({ name }) => name);
  const cleanest = core.call("evaluate", { ...theCase, plan: { inspect } }).details;
  const inputs = structuredClone(theCase.inputs);
  if (stations) inputs.maxStations = Math.floor(stations * best.stations);
  for (const [i, product] of outgoing ? inputs.products.entries() : []) {
    const [low, high] = [cleanest, best].map(({ products }) => products[i].outgoingDefectRate);
    product.maxOutgoingDefectRate = low + outgoing * (high - low);
  }
  return { ...theCase, inputs };
}
