import type { CreateModule } from "../../../wasm/engine/core.js";

const glues = import.meta.glob<CreateModule>("../../../wasm/generated/split/*.js", { import: "default" });

export const loadGlue = async (model: string): Promise<CreateModule> =>
  glues[`../../../wasm/generated/split/${model}.js`]?.() ?? Promise.reject(new Error(`There is no model ${model}.`));
