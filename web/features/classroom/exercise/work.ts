// A student's work on an exercise, as this browser keeps it. Its form is fixed once released.
import { isRecord, type Row } from "../../../../wasm/case/edit.js";
import type { Price } from "../../../kit/objective.js";
import type { Exercise } from "../../../state/handout.js";
import { keep, kept } from "../kept.js";
import { studentKey } from "./variants.js";

export interface Try {
  plan: Row;
  /** Where the sliders stood. */
  inputs: unknown[];
  objective?: number | undefined;
  breaksLimit: boolean;
}

export interface Work {
  plan?: Row;
  /** The latest, where there is no limit on them. */
  tries: Try[];
  triesUsed: number;
  handedIn?: { code: string; plan: Row };
  /** Set once the best is shown, with the price of the plan from before that. */
  judged?: { price?: Price | undefined };
}

/** Shared by everyone who works on the exercise in this browser. */
interface Desk {
  name?: string | undefined;
  sawBest?: boolean;
}

const recordAt = (key: string): Row => {
  const record = kept(key);
  return isRecord(record) ? record : {};
};

export const deskOf = ({ id }: Exercise): Desk => recordAt(`desk:${id}`);

export const changeDesk = (exercise: Exercise, change: Desk): void =>
  keep(`desk:${exercise.id}`, { ...deskOf(exercise), ...change });

const keyOf = ({ id }: Exercise, name: string): string => `work:${id}:${studentKey(name)}`;

export const workOf = (exercise: Exercise, name: string): Work => ({
  tries: [],
  triesUsed: 0,
  ...recordAt(keyOf(exercise, name)),
});

export const changeWork = (exercise: Exercise, name: string, change: Partial<Work>): void =>
  keep(keyOf(exercise, name), { ...workOf(exercise, name), ...change });
