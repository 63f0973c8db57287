// "What do you have?": the one question that leads to all four sampling models.
import type { JSX } from "preact";
import { valueAt } from "../../../wasm/case/edit.js";
import { tidied } from "../../../wasm/case/units.js";
import type { Field } from "../../../wasm/engine/description.js";
import type { Case } from "../../../wasm/engine/types.js";
import { Picker, TypedInput } from "../boxes/typed-input.js";
import { type CaseProps, changeSetting, faultOf, opening, setValue, startWith } from "../model.js";
import { factsOf } from "./facts.js";
import { type Kind, STARTS } from "./starts.js";
import { type AnyPlan, measures, type SamplingId } from "./words.js";

/** The form that each open case last had, so that it does not change while its boxes are emptied and filled. */
const lastKind = new WeakMap<object, Kind>();

export function kindOf(theCase: Case<SamplingId>): Kind {
  if (theCase.model !== "sampling-plan")
    return ({ "aql-plan": "aql", "variables-plan": "variables", "least-cost-sampling": "costs" } as const)[
      theCase.model
    ];
  const has = (...keys: string[]): boolean => keys.some((key) => valueAt(theCase.inputs, `/${key}`) !== undefined);
  const opened = opening.peek() ?? theCase;
  const last = lastKind.get(opened);
  const withConsumers = last === "risks" ? last : "confidence";
  const withNeither = last ?? (theCase.plan ? "plan" : "risks");
  const kind = has("acceptableQuality", "producerRisk")
    ? "risks"
    : has("rejectableQuality", "consumerRisk")
      ? withConsumers
      : withNeither;
  lastKind.set(opened, kind);
  return kind;
}

const RISK_KEYS = ["acceptableQuality", "producerRisk", "rejectableQuality", "consumerRisk"] as const;

/** Opens a new case of another kind, with whatever of this one it can use. */
export async function switchKind(
  theCase: Case<SamplingId>,
  kind: Kind,
  compared?: { plan: AnyPlan; aql: number },
): Promise<void> {
  const facts = factsOf(theCase);
  const keys = ["lotSize" as const, ...(kind === "risks" || kind === "variables" ? RISK_KEYS : [])];
  const kept = Object.fromEntries(keys.flatMap((key) => (facts[key] === undefined ? [] : [[key, facts[key]]])));
  const { begins } = STARTS[kind];
  const plan = compared && !measures(compared.plan) ? { plan: { ...compared.plan } } : {};
  await startWith({ ...begins, ...plan, inputs: { ...begins.inputs, ...kept } });
  if (!compared) return;
  changeSetting("otherKinds", true);
  changeSetting("aql", tidied(compared.aql));
}

const COMPLEMENTS = [
  ["/inputs/consumerRisk", "Confidence", "How sure you must be. 95% is usual."],
  ["/inputs/rejectableQuality", "Reliability", "The share of good units that the sample is to show."],
] as const;

/** One less a share, to the digits that were typed. Text that is no number stays as it is. */
const turned = (share: unknown): unknown => (typeof share === "number" ? Number((1 - share).toFixed(14)) : share);

interface BoxProps {
  field: Field;
  pointer: string;
  value: unknown;
  onValue(value: unknown): void;
}

const Box = ({ field, pointer, ...input }: BoxProps): JSX.Element => (
  <div class="field">
    <label for={pointer}>{field.label}</label>
    <div class="field-box">
      <TypedInput id={pointer} field={field} data-pointer={pointer} {...faultOf(pointer)} {...input} />
      <span class="unit sign" />
    </div>
    <p class="muted">{field.help}</p>
  </div>
);

function View({ theCase, model }: CaseProps<SamplingId>): JSX.Element {
  const kind = kindOf(theCase);
  const hasSecond = valueAt(theCase.plan, "/rejectionNumber") !== undefined;
  const planBox = (field: Field): JSX.Element => {
    const pointer = `/plan/${field.key}`;
    return (
      <Box
        key={pointer}
        {...{ field, pointer }}
        value={valueAt(theCase, pointer)}
        onValue={(value) => setValue(pointer, value)}
      />
    );
  };
  return (
    <div class="stack">
      <div class="field">
        <label for="sampling-kind">What do you have?</label>
        <Picker
          id="sampling-kind"
          options={Object.entries(STARTS).map(([key, { label }]) => ({ key, label }))}
          value={kind}
          onValue={(next) => switchKind(theCase, next as Kind)}
        />
      </div>
      {kind === "confidence" && (
        <div class="field-columns">
          {COMPLEMENTS.map(([pointer, label, help]) => (
            <Box
              key={pointer}
              pointer={pointer}
              field={{ key: label, kind: "probability", label, help, min: 0, required: true, fields: [] }}
              value={turned(valueAt(theCase, pointer))}
              onValue={(share) => setValue(pointer, turned(share))}
            />
          ))}
        </div>
      )}
      {kind === "plan" && (
        <>
          <div class="field-columns">{model.plan.fields.filter(({ required }) => required).map(planBox)}</div>
          <details open={hasSecond}>
            <summary>It may take a second sample</summary>
            <div class="field-columns">{model.plan.fields.filter(({ required }) => !required).map(planBox)}</div>
          </details>
        </>
      )}
    </div>
  );
}

function holds(theCase: Case<SamplingId>): string[] {
  const kind = kindOf(theCase);
  if (kind === "risks") return ["/inputs/allowedDefectives"];
  const design = kind === "plan" ? ["stages", "allowedDefectives"] : ["stages"];
  return kind === "confidence" || kind === "plan" ? [...RISK_KEYS, ...design].map((key) => `/inputs/${key}`) : [];
}

export const KindInputs = { View, holds };
