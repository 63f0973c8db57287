// The core's one entry point, for the engine, the page's worker and the benchmark. Not public.
import createModule from "../generated/core.js";
import type { Models } from "../generated/models.js";
import type { Invalid, ModelId } from "./types.js";

export type Operation =
  "describe" | "validate" | "solve" | "evaluate" | "simulate" | "sweep" | "scenarios" | "study" | "work";

export type StudyName<M extends ModelId> = keyof Models[M]["studies"] & string;
type StudyPart<M extends ModelId, S extends StudyName<M>, Part extends string> =
  Models[M]["studies"][S] extends Record<Part, infer T> ? T : never;
export type StudyParameters<M extends ModelId, S extends StudyName<M>> = StudyPart<M, S, "parameters">;
export type StudyAnswer<M extends ModelId, S extends StudyName<M>> = StudyPart<M, S, "answer">;

export type CreateModule = (options: { wasmBinary: ArrayBuffer | Uint8Array; locateFile: () => string }) => Promise<{
  call(operation: string, theCase: string, args: string, onProgress: ((text: string) => void) | undefined): string;
  heapBytes(): number;
}>;

export interface Core {
  /** Throws only if the module itself fails, as when memory runs out; it must not be used after that. */
  call<T>(operation: Operation, theCase?: unknown, args?: unknown, onProgress?: (report: T) => void): T | Invalid;
  /** The size of the module's memory, which never shrinks: its peak so far. */
  heapBytes(): number;
}

/** JSON has no NaN or Infinity. Left alone they would become null, which reads as "not given". */
function toJson(value: unknown): string {
  const text = JSON.stringify(value) ?? "null";
  if (!text.includes("null")) return text;
  const spelled = (_: string, item: unknown): unknown =>
    typeof item === "number" && !Number.isFinite(item) ? String(item) : item;
  return JSON.stringify(value, spelled) ?? "null";
}

export async function loadCore(wasmBinary: ArrayBuffer | Uint8Array): Promise<Core> {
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
