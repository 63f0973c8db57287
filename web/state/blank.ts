import { capitalised } from "../../wasm/case/format.js";
import type { Description } from "../../wasm/engine/description.js";
import type { Case, ModelId } from "../../wasm/engine/types.js";
import { engine } from "../workers/client.js";
import { findModel } from "./catalogue.js";
import type { Start } from "./contract.js";
import { notifyNotLoaded } from "./notices.js";
import { isNarrow } from "./preferences.js";
import { go } from "./router.js";

async function openBlank(id: ModelId, partsOf: (description: Description) => Promise<object>): Promise<void> {
  try {
    const description = await engine.describe(id);
    const theCase = { version: description.version, model: id, ...(await partsOf(description)) } as Case;
    await go({ case: theCase, view: { tab: isNarrow.peek() ? "inputs" : undefined } });
  } catch {
    notifyNotLoaded();
  }
}

export const startWith = (begins: Start["begins"]): Promise<void> => openBlank(begins.model, async () => begins);

/** Opens a case of this model that has nothing of an example in it. */
export const startBlank = (id: ModelId): Promise<void> =>
  openBlank(id, async ({ models }) => {
    const tables =
      models
        .find((model) => model.id === id)
        ?.inputs.fields.filter(({ kind, required }) => kind === "table" && required) ?? [];
    const firstRows = tables.map(({ key, rowLabel = "row" }) => [key, [{ name: `${capitalised(rowLabel)} 1` }]]);
    return (await findModel(id)?.loadPage())?.blank ?? { inputs: Object.fromEntries(firstRows) };
  });

/** A case that was begun by files, with the choices that a blank one starts with wherever the files were silent. */
export async function withBlankChoices(theCase: Case): Promise<Case> {
  const blank = (await findModel(theCase.model)?.loadPage())?.blank;
  const choices = Object.entries(blank?.inputs ?? {}).filter(([, value]) => typeof value === "string");
  const period = theCase.units?.period ?? blank?.units?.period;
  const chosen = { ...theCase, inputs: { ...Object.fromEntries(choices), ...theCase.inputs } } as Case;
  return period ? { ...chosen, units: { ...theCase.units, period } } : chosen;
}
