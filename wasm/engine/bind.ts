// Wraps one compiled module: plain data in and out, where the module takes JSON text.
import type { Core, CreateModule } from "./core.js";

/** JSON has no NaN or Infinity. Left alone they would become null, which reads as "not given". */
function toJson(value: unknown): string {
  const text = JSON.stringify(value) ?? "null";
  // A search stops at every match of its first letter, and "u" is far rarer than "n".
  if (!text.includes("ull") || !text.includes("null")) return text;
  const spelled = (_: string, item: unknown): unknown =>
    typeof item === "number" && !Number.isFinite(item) ? String(item) : item;
  return JSON.stringify(value, spelled) ?? "null";
}

export async function bindCore(createModule: CreateModule, wasmBinary: ArrayBuffer | Uint8Array): Promise<Core> {
  const module = await createModule({ wasmBinary, locateFile: () => "core.wasm" });
  return {
    heapBytes: () => module.heapBytes(),
    call(operation, theCase, args, onProgress) {
      let texts: [string, string];
      try {
        texts = [toJson(theCase), args === undefined ? "" : toJson(args)];
      } catch {
        const message = "The input must be plain JSON data, without cycles, BigInts or very deep nesting.";
        return { status: "invalid", errors: [{ path: "", message }] };
      }
      // An exception must not unwind through the core, which would leak; it is raised once the core returns.
      const thrown: unknown[] = [];
      const report = (text: string): void => {
        try {
          if (thrown.length === 0) onProgress?.(JSON.parse(text));
        } catch (error) {
          thrown.push(error);
        }
      };
      const answer = module.call(operation, ...texts, onProgress && report);
      if (thrown.length > 0) throw thrown[0];
      return JSON.parse(answer);
    },
  };
}
