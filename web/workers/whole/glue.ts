import type { CreateModule } from "../../../wasm/engine/core.js";
import createModule from "../../../wasm/generated/core.js";

export const loadGlue = async (): Promise<CreateModule> => createModule;
