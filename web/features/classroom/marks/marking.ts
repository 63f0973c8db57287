// Prices each hand-in on the lecturer's own copy of the exercise. Of a code, only the name and the plan are used.
import type { Row } from "../../../../wasm/case/edit.js";
import { formatCount } from "../../../../wasm/case/format.js";
import type { ModelDescription } from "../../../../wasm/engine/description.js";
import { regret } from "../../../../wasm/engine/outcome.js";
import type { Plan } from "../../../../wasm/engine/types.js";
import { isLookedUp, matchesBest, type Price } from "../../../kit/objective.js";
import type { Exercise } from "../../../state/handout.js";
import { isPriced } from "../../../state/results.js";
import { engine } from "../../../workers/client.js";
import { poolSize } from "../../../workers/pool.js";
import type { Work } from "../../../workers/use-task.js";
import { wholePlan } from "../exercise/parts.js";
import { assignmentOf, studentKey, variantOf } from "../exercise/variants.js";
import type { Entry } from "./roll.js";

const REDRAW_MS = 300;

export interface Outcome {
  plan: Plan;
  /** Absent for a plan that cannot be priced. */
  objective?: number | undefined;
  /** The share by which it misses the best: 0 for a match, and absent where that has no meaning. */
  gap?: number | undefined;
  fault?: string | undefined;
}

export interface Marked extends Outcome {
  entry: Entry;
  best: Price;
  remarks: string[];
}

const priceOf = ({ status, goal, objective, halfWidth, plan }: Price): Price => ({
  status,
  goal,
  objective,
  halfWidth,
  plan,
});

function remembered<T>(memory: Map<string, Promise<T>>, key: string, make: () => Promise<T>): Promise<T> {
  const value = memory.get(key) ?? make();
  memory.set(key, value);
  value.catch(() => memory.delete(key));
  return value;
}

function remarksOn(entry: Entry, { tries }: Exercise, draw: number): string[] {
  return [
    entry.sawBest && "The best plan had been shown in that browser",
    entry.triesUsed > (tries ?? Infinity) && "More tries than allowed",
    entry.draw !== draw && "Worked on other numbers than these",
    entry.earlier > 0 && `The latest of ${entry.earlier + 1} codes`,
    entry.alike > 0 && `The same tries as ${formatCount(entry.alike, "other")}`,
  ].filter((remark) => remark !== false);
}

/** Solves each student's case once, and prices each plan once, however often the codes change. */
export class Marker {
  private readonly bests = new Map<string, Promise<{ best: Price; draw: number }>>();
  private readonly outcomes = new Map<string, Promise<Outcome>>();

  constructor(
    private readonly exercise: Exercise,
    private readonly model: ModelDescription,
  ) {}

  private caseKey(name: string): string {
    return this.exercise.vary ? studentKey(name) : "";
  }

  private bestFor(name: string): Promise<{ best: Price; draw: number }> {
    return remembered(this.bests, this.caseKey(name), async () => {
      const assignment = await assignmentOf(this.exercise, this.model, name, engine.solve);
      if (!assignment) throw new Error("The exercise has no plan.");
      return { best: priceOf(assignment.best), draw: assignment.draw };
    });
  }

  outcomeOf(name: string, parts: Row): Promise<Outcome> {
    return remembered(this.outcomes, JSON.stringify([this.caseKey(name), parts]), async () => {
      const { best, draw } = await this.bestFor(name);
      const plan = wholePlan(this.exercise, parts, best.plan);
      const own = await engine.evaluate({ ...variantOf(this.exercise, this.model, name, draw), plan });
      if (!isPriced(own)) return { plan, fault: own.status === "invalid" ? "Not a possible plan" : "Breaks a limit" };
      const { objective } = own;
      if (own.status === "infeasible") return { plan, objective, fault: "Breaks a limit" };
      if (matchesBest(own, best)) return { plan, objective, gap: 0 };
      if (isLookedUp()) return { plan, objective, fault: "Not the standard's plan" };
      const gap = regret(own.goal, objective, best.objective) / Math.abs(best.objective);
      return Number.isFinite(gap) ? { plan, objective, gap } : { plan, objective, fault: "Misses a best of zero" };
    });
  }

  markAll(entries: Entry[]): Work<Marked[]> {
    return async (signal, show) => {
      const marked: Marked[] = [];
      const waiting = entries.values();
      let shownAt = performance.now();
      const lane = async (): Promise<void> => {
        for (const entry of waiting) {
          const [{ best, draw }, outcome] = [
            await this.bestFor(entry.name),
            await this.outcomeOf(entry.name, entry.plan),
          ];
          signal.throwIfAborted();
          marked.push({ ...outcome, entry, best, remarks: remarksOn(entry, this.exercise, draw) });
          if (performance.now() - shownAt < REDRAW_MS) continue;
          shownAt = performance.now();
          show([...marked], marked.length / entries.length);
        }
      };
      await Promise.all(Array.from({ length: poolSize }, lane));
      return marked;
    };
  }
}
