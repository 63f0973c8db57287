import { example } from "../examples.js";

/** An exercise on a built-in example, as the page would set it. */
export const exerciseOn = (id, terms) => ({
  kind: "exercise",
  version: 1,
  id: 123456789,
  title: "Week 3",
  instructions: "",
  case: example(id),
  parts: ["inspect"],
  givenParts: [],
  sliders: [],
  reveal: "never",
  ...terms,
});

export const handInOf = (exercise, name, plan, more) => ({
  exercise: exercise.id,
  name,
  time: Date.UTC(2026, 11, 1, 9),
  draw: 0,
  sawBest: false,
  plan,
  triesUsed: more?.path?.length ?? 0,
  path: [],
  ...more,
});
