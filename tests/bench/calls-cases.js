// Large cases that are easy to solve, so that reading and writing them is most of a call.
import { networkCase } from "./assembly-network-cases.js";
import { paperTree } from "./cost-of-quality-cases.js";
import { scattered } from "./process-mean-cases.js";
import { caseOf, familyLine } from "./serial-line-cases.js";

/** Each makes its case with the help of a loaded core. */
export const largeCases = {
  "Line, 1,000 machines": () => caseOf(familyLine("LIR", 1000, 1), "cost"),
  "Line, 10,000 machines": () => caseOf(familyLine("LIR", 10_000, 1), "cost"),
  "Line, 1,000 machines, most profit": () => caseOf(familyLine("LIR", 1000, 1), "linear"),
  "Process mean, 200 products": () => scattered(200, 100, 1),
  "Process mean, 2,000 products": () => scattered(2000, 2000, 1),
  "Process mean, 10,000 products": () => scattered(10_000, 2000, 1),
  "Assembly tree, 3,000 operations": () => networkCase("tree", 3000, 1),
  "Cost of quality, 1,024 parts": (core) => {
    const theCase = paperTree(core, 10, 1);
    return { ...theCase, inputs: { ...theCase.inputs, budgets: undefined } };
  },
};
