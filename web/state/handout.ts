// What a lecturer hands out: a lesson or an exercise. Both travel in links and files, so their form is fixed once released.
import { signal } from "@preact/signals";
import type { Case } from "../../wasm/engine/types.js";
import type { Span, View } from "./view.js";

export interface WrittenStep {
  title: string;
  text: string;
  /** What to look at once the step is on screen. */
  notice: string;
  case: Case;
  view: View;
}

export interface WrittenLesson {
  kind: "lesson";
  version: 1;
  title: string;
  steps: WrittenStep[];
}

export interface Exercise {
  kind: "exercise";
  version: 1;
  /** What its hand-in codes name it by, and part of the seed of each student's numbers. */
  id: number;
  title: string;
  instructions: string;
  case: Case;
  /** The keys of the plan that students set. */
  parts: string[];
  /** The keys that are set for them, as in the best plan. */
  givenParts: string[];
  /** Inputs that they may move to explore. Hand-ins are marked on the unmoved ones. */
  sliders: Span[];
  /** How many plans they may price. Absent where every plan is priced as it is made. */
  tries?: number | undefined;
  reveal: "never" | "handIn" | "always" | "date";
  /** For "date": from when, in milliseconds since 1970. */
  revealAt?: number | undefined;
  /** The inputs and columns (row *) that differ between students, each by up to the share `spread`. */
  vary?: { spread: number; inputs: string[] } | undefined;
}

export type Handout = WrittenLesson | Exercise;

/** The one that the open case came from. A built-in lesson needs none: its model names it. */
export const handout = signal<Handout | undefined>(undefined);
