// What the model's views are given.

import { computed, signal } from "@preact/signals";
import { formatFor } from "../../wasm/case/format.js";
import { hasPlan } from "../../wasm/engine/outcome.js";
import type { Case } from "../../wasm/engine/types.js";
import type { PictureProps } from "./contract.js";
import { currentCase, opening } from "./open-case.js";
import { numberLocale } from "./preferences.js";
import { answer, isPriced, onlyAssesses, ownResult, todayResult } from "./results.js";
import { view } from "./view.js";

/** Whether a student who is trying to beat the solver has asked to see its plan. */
export const isRevealed = signal(false);
export const hidesBest = computed(
  () => (view.value.mode === "challenge" || view.value.mode === "exercise") && !isRevealed.value,
);
/** In an exercise that counts tries: whether the student has spent one on this case's plan. */
export const priceGate = signal<((priced: Case) => boolean) | undefined>(undefined);

const units = computed(() => currentCase.value?.units);
/** Made anew for another number format too, so that every view is drawn again. */
export const format = computed(() => ({ ...formatFor({ units: units.value }), locale: numberLocale.value }));

const ownPlan = computed(() => (onlyAssesses(currentCase.value) ? undefined : currentCase.value?.plan));

const todayPlan = computed(() => currentCase.value?.today);

export const shown = computed((): PictureProps | undefined => {
  const model = opening.value?.model;
  if (!answer.value || !model) return undefined;
  const { theCase, result } = answer.value;
  const own = ownPlan.value && ownResult.value?.result;
  const isWithheld = ownResult.value && priceGate.value?.(ownResult.value.theCase) === false;
  const today = todayPlan.value && todayResult.value?.result;
  return {
    theCase,
    model,
    format: format.value,
    best: hasPlan(result) && !hidesBest.value ? result : undefined,
    plan: own?.status === "invalid" ? undefined : ownPlan.value,
    today: isPriced(today) && !hidesBest.value ? today : undefined,
    own: isPriced(own) && !isWithheld ? own : undefined,
  };
});
