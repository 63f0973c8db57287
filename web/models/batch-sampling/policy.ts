// A policy in words, and the ranges over which people try their own.

import { formatNumber } from "../../../wasm/case/format.js";
import type { Case, Plan } from "../../../wasm/engine/types.js";

export type Policy = Plan<"batch-sampling">;
export type BatchCase = Case<"batch-sampling">;

export const LARGEST_QUANTITY = 1e9;
export const LARGEST_SAMPLE = 10_000;

/** Where the sample's slider ends if the case sets no limit. A larger one can be typed. */
const USUAL_SAMPLE = 500;

export function describeSampling({ sampleSize, acceptanceNumber }: Policy): string {
  if (sampleSize === 0) return "Inspect nothing";
  const sample = `Sample ${formatNumber(sampleSize)} from each lot`;
  if (acceptanceNumber === sampleSize) return `${sample}, and accept every lot`;
  const found = acceptanceNumber === 0 ? "any is" : `${formatNumber(acceptanceNumber + 1)} or more are`;
  return `${sample}, and screen all of it if ${found} defective`;
}

export function describePolicy({ batchSize, hedgingLevel, sampleSize, acceptanceNumber }: Policy): string {
  const sampling = sampleSize === 0 ? "no sampling" : `n = ${formatNumber(sampleSize)}, c = ${acceptanceNumber}`;
  return `lots of ${formatNumber(batchSize)}, stock up to ${formatNumber(hedgingLevel)}, ${sampling}`;
}

/** The policy with the sample cut to fit in the lot, and the acceptance number to fit in the sample. */
export function fitted(policy: Policy): Policy {
  const sampleSize = Math.min(policy.sampleSize, policy.batchSize);
  return { ...policy, sampleSize, acceptanceNumber: Math.min(policy.acceptanceNumber, sampleSize) };
}

/** Where the sliders end: the case's limits, unless those are out of all proportion. Gives nothing away. */
export function reachOf({ inputs }: BatchCase): Omit<Policy, "acceptanceNumber"> {
  const economic = Math.sqrt((inputs.transportCost * inputs.demandRate) / inputs.holdingCost) || 0;
  const batchSize = Math.min(
    inputs.maxBatchSize ?? LARGEST_QUANTITY,
    Math.max(200, Number((8 * economic).toPrecision(1))),
  );
  return {
    batchSize,
    hedgingLevel: Math.min(inputs.maxHedgingLevel ?? LARGEST_QUANTITY, 20 * batchSize),
    sampleSize: Math.min(inputs.maxSampleSize ?? USUAL_SAMPLE, batchSize),
  };
}

/** Small lots, hardly any safety stock and no sampling. */
export function naivePolicy(theCase: BatchCase): Policy {
  const reach = reachOf(theCase);
  const batchSize = Math.ceil(reach.batchSize / 4);
  return { batchSize, hedgingLevel: Math.min(batchSize, reach.hedgingLevel), sampleSize: 0, acceptanceNumber: 0 };
}
