import { formatCount, formatMoment } from "../../../../wasm/case/format.js";
import type { Exercise } from "../../../state/handout.js";

/** An exercise's rules, as a student is told them. */
export function rulesInWords({ tries, reveal, revealAt = 0, vary }: Exercise): string {
  const pricing =
    tries === undefined
      ? "Every plan that you build is priced at once."
      : tries === 0
        ? "No plan is priced for you: work it out, and build it in the picture."
        : `You may have ${formatCount(tries, "plan")} priced.`;
  const showing = {
    never: "",
    handIn: "You can see the best plan once you have handed in.",
    always: "You can look at the best plan at any time; a code made after that says so.",
    date: `You can see the best plan from ${formatMoment(revealAt)}.`,
  }[reveal];
  return [vary && "Your numbers are your own.", pricing, showing].filter(Boolean).join(" ");
}
