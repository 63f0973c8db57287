import type { JSX } from "preact";
import { formatObjective, isLookedUp, matchesBest, type Price } from "../../kit/objective.js";
import type { ModelPage, PictureProps } from "../../state/contract.js";

/** The best plan, and how the student did with the plan that they had before they saw it. */
export function Verdict({
  page,
  props,
  before,
}: {
  page: ModelPage;
  props: PictureProps;
  before: Price | undefined;
}): JSX.Element | null {
  const { best } = props;
  if (!best) return null;
  const isMatch = before && matchesBest(before, best);
  const yours =
    before?.status === "infeasible" ? "broke a limit" : before && `came to ${formatObjective(props, before.objective)}`;
  return (
    <>
      <p class="sentence">
        {before && (
          <strong>
            {isMatch ? "You matched the solver. " : isLookedUp() ? "Not quite. " : "The solver wins this time. "}
          </strong>
        )}
        <page.Answer {...props} best={best} />
      </p>
      {before && !isMatch && !isLookedUp() && <p>Before you looked, your plan {yours}.</p>}
    </>
  );
}
