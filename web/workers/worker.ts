import { expose } from "comlink";
import { bindCore } from "../../wasm/engine/bind.js";
import type { Core, Operation } from "../../wasm/engine/core.js";
import { loadGlue } from "./split/glue.js";

let core: Core;

const api = {
  async start(model: string, binary: ArrayBuffer): Promise<void> {
    core = await bindCore(await loadGlue(model), binary);
  },
  call(operation: Operation, theCase: unknown, args: unknown, wantsProgress: boolean): unknown {
    const report = (progress: unknown): void => postMessage({ progress });
    return core.call(operation, theCase, args, wantsProgress ? report : undefined);
  },
};

export type WorkerApi = typeof api;
expose(api);
