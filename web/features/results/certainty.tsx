import type { JSX } from "preact";
import { formatNumber, formatPercent } from "../../../wasm/case/format.js";
import type { Case, Solved } from "../../../wasm/engine/types.js";
import { Icon } from "../../kit/ui/icon.js";
import { opening } from "../../state/open-case.js";

/** How sure the answer is: proved best, within x% of the best, or ± y. */
export function Certainty({ result, theCase }: { result: Solved; theCase: Case }): JSX.Element {
  const standing = opening.value?.page.standing?.(theCase);
  if (standing) return <span class="badge">{standing}</span>;
  const { status, objective, bound, halfWidth = 0 } = result;
  const gap = bound === undefined ? Number.NaN : Math.abs(objective - bound) / Math.abs(objective);
  if (status === "optimal") {
    return (
      <span class="badge proved">
        <Icon name="check" /> {gap > 2e-6 ? `Proved within ${formatPercent(gap, 2)} of the best` : "Proved best"}
      </span>
    );
  }
  if (status === "estimated" && halfWidth > 0)
    return <span class="badge">Simulated: ± {formatNumber(halfWidth, 2)}, 95% sure</span>;
  const text = gap < 1 ? `Within ${formatPercent(Math.max(gap, 1e-4), 2)} of the best` : "Not proved best";
  return <span class="badge unproved">{text}</span>;
}
