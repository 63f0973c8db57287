import { exampleIds, readExample } from "../../dist/cli/examples.js";
import { describeModel } from "./support.js";

/** Every built-in example of the models that were built, as [id, case]. */
export const examples = exampleIds()
  .map((id) => [id, readExample(id)])
  .filter(([, theCase]) => describeModel(theCase.model));
