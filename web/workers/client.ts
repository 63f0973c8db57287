// The engine as the page sees it: the same calls, but asynchronous and cancellable.
import type { Operation, StudyAnswer, StudyName, StudyParameters } from "../../wasm/engine/core.js";
import type { Description } from "../../wasm/engine/description.js";
import { callSpread } from "../../wasm/engine/spread.js";
import type {
  Case,
  Invalid,
  ModelId,
  Result,
  SimulationDetails,
  Summary,
  Sweep,
  SweepRange,
} from "../../wasm/engine/types.js";
import { type CallOptions, callPool, poolSize } from "./pool.js";

export interface Scenario {
  changes: { parameter: string; value: number }[];
}

/** The best plan under a scenario, and the price there of the case's own plan if it has one. */
export interface ScenarioOutcome {
  best: Summary;
  own?: Summary;
}

export type Rival = Required<Pick<Summary, "plan" | "objective">> & { changes: number; proved: boolean };

const spread = <T>(
  operation: Operation,
  theCase: Pick<Case, "model">,
  options: CallOptions,
  args?: object,
): Promise<T | Invalid> =>
  callSpread<T>((step, stepArgs) => callPool(step, theCase, stepArgs, options), poolSize, operation, args);

const descriptions = new Map<ModelId, Promise<Description>>();

export const isInvalid = (reply: object): reply is Invalid => "errors" in reply;

export const engine = {
  /** Starts this model's core, which describes at least that model. Rejects with `StartError` if it cannot run. */
  describe(model: ModelId): Promise<Description> {
    const described =
      descriptions.get(model) ?? (callPool("describe", { model }, undefined, { urgent: true }) as Promise<Description>);
    descriptions.set(model, described);
    described.catch(() => descriptions.delete(model));
    return described;
  },

  /** The errors in a case, without solving it. */
  validate: async (theCase: Case, signal?: AbortSignal) =>
    ((await callPool("validate", theCase, undefined, { signal, urgent: true })) as Partial<Invalid>).errors ?? [],

  solve: <M extends ModelId>(theCase: Case<M>, signal?: AbortSignal, onProgress?: (result: Result<M>) => void) =>
    spread<Result<M>>("solve", theCase, { signal, onProgress, urgent: true }),

  evaluate: <M extends ModelId>(theCase: Case<M>, signal?: AbortSignal) =>
    spread<Result<M>>("evaluate", theCase, { signal, urgent: true }),

  simulate: <M extends ModelId>(theCase: Case<M>, signal?: AbortSignal) =>
    spread<Result<M, SimulationDetails<M>>>("simulate", theCase, { signal }),

  /** Some studies, such as a fit, need only the model. */
  study: <M extends ModelId, S extends StudyName<M>>(
    theCase: Case<M> | { model: M },
    name: S,
    parameters: StudyParameters<M, S>,
    signal?: AbortSignal,
  ) => spread<StudyAnswer<M, S>>("study", theCase, { signal }, { name, parameters }),

  sweep: <M extends ModelId>(theCase: Case<M>, range: SweepRange, signal?: AbortSignal) =>
    callPool("sweep", theCase, range, { signal }) as Promise<Sweep<M> | Invalid>,

  /** The best plans with one change from the case's own plan, with two, and so on. */
  rivals: (theCase: Case, signal?: AbortSignal) =>
    callPool("rivals", theCase, undefined, { signal }) as Promise<{ rivals: Rival[] } | Invalid>,

  scenarios: (theCase: Case, scenarios: Scenario[], signal?: AbortSignal) =>
    callPool("scenarios", theCase, { scenarios }, { signal }) as Promise<{ scenarios: ScenarioOutcome[] } | Invalid>,
};
