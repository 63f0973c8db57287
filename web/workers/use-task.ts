import { useEffect, useRef, useState } from "preact/hooks";
import type { StudyAnswer, StudyName, StudyParameters } from "../../wasm/engine/core.js";
import type { Case, Invalid, ModelId } from "../../wasm/engine/types.js";
import { engine, isInvalid } from "./client.js";

export interface Task<T> {
  /** The latest value, which may be a partial one, or one for earlier inputs while `stale`. */
  value?: T;
  running: boolean;
  stale: boolean;
  stopped: boolean;
  /** From 0 to 1, if the work says. */
  progress?: number;
  /** Why there is no value. */
  error?: string;
  stop(): void;
  restart(): void;
}

export type Work<T> = (signal: AbortSignal, show: (partial: T, progress?: number) => void) => Promise<T | Invalid>;

/** Lets the answer itself reach a worker first, and lets a burst of keystrokes pass. */
const DELAY_MS = 30;

/** Runs `work` on the pool whenever `inputs` change, cancelling the run before. Null means "not now". */
export function useTask<T extends object>(work: Work<T> | null, inputs: unknown[]): Task<T> {
  const [state, setState] = useState<Omit<Task<T>, "stop" | "restart"> & { inputs?: unknown[] }>({
    running: false,
    stale: false,
    stopped: false,
  });
  const [attempt, setAttempt] = useState(0);
  const controller = useRef<AbortController | null>(null);
  const wanted = work !== null;

  useEffect(() => {
    if (!work) return;
    const run = new AbortController();
    controller.current = run;
    const update = (change: Partial<typeof state>): void => {
      if (!run.signal.aborted) setState((before) => ({ ...before, ...change }));
    };
    const fail = (error: string): void => update({ running: false, value: undefined, error, inputs });
    update({ running: true, stopped: false, progress: undefined, error: undefined });
    const timer = setTimeout(async () => {
      try {
        const reply = await work(run.signal, (value, progress) => update({ value, progress, inputs }));
        if (isInvalid(reply)) fail(reply.errors[0]?.message ?? "");
        else update({ running: false, value: reply, inputs });
      } catch {
        fail("The solver stopped unexpectedly, perhaps out of memory, and was restarted. Your inputs are safe.");
      }
    }, DELAY_MS);
    return () => {
      clearTimeout(timer);
      run.abort();
    };
  }, [...inputs, wanted, attempt]);

  const stale = !inputs.every((input, i) => Object.is(input, state.inputs?.[i]));
  return {
    ...state,
    stale,
    error: wanted ? state.error : undefined,
    running: wanted && (state.running || (stale && !state.stopped)),
    stop() {
      controller.current?.abort();
      setState((before) => ({ ...before, running: false, stopped: true }));
    },
    restart: () => setAttempt(attempt + 1),
  };
}

/** One of the model's studies, kept up to date with the case's inputs and options, and with `plan` if given. */
export function useStudy<M extends ModelId, S extends StudyName<M>>(
  theCase: Partial<Case<M>> & { model: M },
  name: S,
  parameters: StudyParameters<M, S> | null,
  plan?: Case<M>["plan"],
): Task<StudyAnswer<M, S> & object> {
  type Answer = StudyAnswer<M, S> & object;
  const work: Work<Answer> | null =
    parameters === null
      ? null
      : (signal) =>
          engine.study({ ...theCase, plan } as Case<M>, name, parameters, signal) as Promise<Answer | Invalid>;
  return useTask(work, [theCase.inputs, theCase.options, name, JSON.stringify([parameters, plan])]);
}
