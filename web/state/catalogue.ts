// The models and examples that can be opened. The app hands the models in, so that nothing below it names one.
import type { Description } from "../../wasm/engine/description.js";
import type { ModelCard, ModelPage } from "./contract.js";

export interface ModelEntry {
  card: ModelCard;
  loadPage(): Promise<ModelPage>;
}

const examples = import.meta.glob<string>("../../wasm/examples/*/*.json", { import: "default", query: "?raw" });
let entries: ModelEntry[] = [];

export function offerModels(models: ModelEntry[]): void {
  entries = models;
}

export const findModel = (id: unknown): ModelEntry | undefined => entries.find(({ card }) => card.id === id);

/** The example "model/name", or undefined if there is none. */
export async function loadExample(id: string): Promise<unknown> {
  const text = await examples[`../../wasm/examples/${id}.json`]?.();
  return text === undefined ? undefined : JSON.parse(text);
}

/** Of every model. An open case needs only its own core's, which costs no download. */
export const loadDescription = async (): Promise<Description> =>
  JSON.parse((await import("../../wasm/generated/description.json?raw")).default);
