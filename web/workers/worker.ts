import { expose } from "comlink";
import { type Core, loadCore, type Operation } from "../../wasm/engine/core.js";

let core: Promise<Core>;

const api = {
  async start(binary: ArrayBuffer): Promise<void> {
    core = loadCore(binary);
    await core;
  },
  async call(operation: Operation, theCase: unknown, args: unknown, wantsProgress: boolean): Promise<unknown> {
    const report = (progress: unknown): void => postMessage({ progress });
    return (await core).call(operation, theCase, args, wantsProgress ? report : undefined);
  },
};

export type WorkerApi = typeof api;
expose(api);
