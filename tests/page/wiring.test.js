import fc from "fast-check";
import { expect, test } from "vitest";
import { tableOf, withRowAdded, withRowsRemoved } from "../../web/kit/table-edits.ts";
import { afterAdding, afterRemoval, connected } from "../../web/models/assembly-network/wiring.ts";
import { describeModel, engine } from "../engine/support.js";
import { runs } from "../random.js";

const table = tableOf(describeModel("assembly-network"), "operations");
const start = {
  version: 1,
  model: "assembly-network",
  inputs: {
    operations: [{ name: "A", defectRate: 0.01, unitCost: 1, inspectionCost: 1 }],
    products: [{ operation: "A", externalFailureCost: 9 }],
  },
};

function edited(theCase, [kind, i, j]) {
  const names = theCase.inputs.operations.map(({ name }) => name);
  const [row, other] = [i % names.length, j % names.length];
  if (kind === "add") return afterAdding(withRowAdded(table, theCase, row + 1), table.pointer, row + 1);
  if (kind === "remove")
    return names.length > 1 ? afterRemoval(withRowsRemoved(table, theCase, row, 1), theCase) : theCase;
  const use = theCase.inputs.flows?.findIndex(({ from }) => from === names[row]) ?? -1;
  return row === other
    ? theCase
    : connected(theCase, names[row], names[other], kind === "move" && use >= 0 ? use : undefined);
}

test("whatever is drawn, the network has no cycle and no loose end", () => {
  const edit = fc.tuple(fc.constantFrom("add", "add", "remove", "move", "join"), fc.nat(20), fc.nat(20));
  const isSound = (edits) => {
    const { errors = [] } = engine.solve(edits.reduce(edited, start));
    // Two products may come of it, and the second waits for its cost.
    expect(errors.filter(({ path }) => !path.endsWith("/externalFailureCost"))).toEqual([]);
  };
  fc.assert(fc.property(fc.array(edit, { maxLength: 14 }), isSound), runs(400));
});

test("the last operation is the product until it is put into another", () => {
  const two = edited(start, ["add", 0, 0]);
  expect(two.inputs.products).toEqual([{ operation: "Operation 2", externalFailureCost: 9 }]);
  const turned = edited(edited(two, ["move", 1, 0]), ["add", 1, 0]);
  expect(turned.inputs.products).toEqual(start.inputs.products);
  expect(turned.inputs.flows.map(({ to }) => to)).toEqual(["A", "A"]);
});
