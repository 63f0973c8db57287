import { Fragment, type JSX } from "preact";
import { fieldsTo, valueAt, withValue, withValues } from "../../../wasm/case/edit.js";
import { formatCount, formatList, withDecimalMark } from "../../../wasm/case/format.js";
import type { InputError, Unsolved } from "../../../wasm/engine/types.js";
import { textOf } from "../../state/box-text.js";
import type { CaseProps } from "../../state/contract.js";
import { editCase, opening } from "../../state/open-case.js";
import { afterName, errors, goToPlace, isUnfilled, placeName } from "../../state/places.js";

const MOST_LISTED = 4;

/** The next thing to enter, while nothing is wrong but that the case is not finished. */
function NextInput({ model, theCase, all }: Pick<CaseProps, "model" | "theCase"> & { all: InputError[] }): JSX.Element {
  const [{ path, message }] = all as [InputError];
  const field = fieldsTo(model, theCase, path).at(-1);
  return (
    <div class="callout next-input">
      <strong>Next:</strong>{" "}
      <button type="button" class="link" onClick={() => goToPlace(path)}>
        {placeName(model, theCase, path)}
      </button>
      . {field?.required ? field.help : message}
      {all.length > 1 && <span class="muted"> Then {all.length - 1} more, marked in the inputs.</span>}
    </div>
  );
}

/** The values that would mend an error in one click. */
function mendsFor(
  { model, theCase }: Pick<CaseProps, "model" | "theCase">,
  path: string,
  hasBox: boolean,
): { label: string; value?: number }[] {
  const [field, given] = [fieldsTo(model, theCase, path).at(-1), valueAt(theCase, path)];
  // A key from a file or a link that the form has no box for can only be taken out.
  if (!hasBox) return path !== "/inputs" && given !== undefined ? [{ label: "Remove it" }] : [];
  if (!field || typeof given !== "number") return [];
  const nearest = opening.peek()?.page.nearestAllowed?.(path, given) ?? [];
  return nearest.map((value) => ({ label: `Use ${textOf(field, value)}`, value }));
}

/** What is wrong with the inputs, each with the way to its place. */
export function InputProblems({ model, theCase }: CaseProps): JSX.Element {
  const all = errors.value.filter(({ path }) => !isUnfilled(path));
  if (all.length === 0) return <NextInput model={model} theCase={theCase} all={errors.value} />;
  return (
    <div class="callout problem">
      <strong>{formatCount(all.length, "input needs", "inputs need")} mending</strong>
      <ul>
        {all.slice(0, MOST_LISTED).map(({ path, message }) => {
          const isHeading = /^\/(title|notes|units\/(currency|time|measure))$/.test(path);
          const name = isHeading ? "Title, notes and units" : placeName(model, theCase, path);

          return (
            <li key={path}>
              {name && (
                <button type="button" class="link" onClick={() => goToPlace(path)}>
                  {name}
                </button>
              )}
              {afterName(name, message)}
              {mendsFor({ model, theCase }, path, name !== "").map(({ label, value }, at) => (
                <Fragment key={label}>
                  {at > 0 ? "\u2002·\u2002" : " "}
                  <button type="button" class="link" onClick={() => editCase((now) => withValue(now, path, value))}>
                    {label}
                  </button>
                </Fragment>
              ))}
            </li>
          );
        })}
        {all.length > MOST_LISTED && <li>… and {all.length - MOST_LISTED} more, marked in the inputs.</li>}
      </ul>
    </div>
  );
}

/** Why there is no plan, and one click to the nearest inputs that have one. */
export function NoPlan({ result, model, theCase, format }: CaseProps & { result: Unsolved }): JSX.Element {
  if (result.status === "unknown") {
    const advice =
      "The search ended before it found a plan that meets every limit. Give it longer under Solver settings.";
    return (
      <p class="sentence">
        No plan found yet. <span class="reason">{result.reason ?? advice}</span>
      </p>
    );
  }
  const remedies = result.remedies ?? [];
  const changes = remedies.map(({ path, value }) => {
    const field = fieldsTo(model, theCase, path).at(-1);
    const exact = `${textOf(field ?? { kind: "number" }, value)} ${format.unit(field?.unit)}`.trim();
    return `“${placeName(model, theCase, path)}” to ${exact}`;
  });
  const apply = (): void =>
    editCase((now) => withValues(now, Object.fromEntries(remedies.map(({ path, value }) => [path, value]))));
  return (
    <div class="stack tight">
      <p class="sentence">
        <strong>No plan fits.</strong> <span class="reason">{withDecimalMark(result.reason ?? "")}</span>
      </p>
      {remedies.length > 0 && (
        <button type="button" class="primary remedy" onClick={apply}>
          Set {formatList(changes, 4)}
        </button>
      )}
    </div>
  );
}
