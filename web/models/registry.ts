// A model joins the page by having a folder here with card.tsx, page.tsx and examples.
import type { ModelCard, ModelPage } from "./page.js";

const pages = import.meta.glob<ModelPage>("./*/page.tsx", { import: "default" });
const examples = import.meta.glob<string>("./*/examples/*.json", { import: "default", query: "?raw" });

export const cards = Object.values(
  import.meta.glob<ModelCard>("./*/card.tsx", { import: "default", eager: true }),
).sort((a, b) => a.order - b.order);

export const loadPage = (id: string): Promise<ModelPage> | undefined => pages[`./${id}/page.tsx`]?.();

/** The example "model/name", or undefined if there is none. */
export async function loadExample(id: string): Promise<unknown> {
  const text = await examples[`./${id.replace("/", "/examples/")}.json`]?.();
  return text === undefined ? undefined : JSON.parse(text);
}
