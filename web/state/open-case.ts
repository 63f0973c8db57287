// The case being worked on: the page's only state, apart from how it is shown.

import { batch, computed, signal } from "@preact/signals";
import { withValue } from "../../wasm/case/edit.js";
import type { Description, ModelDescription } from "../../wasm/engine/description.js";
import type { Case, Plan } from "../../wasm/engine/types.js";
import type { ModelCard, ModelPage } from "./contract.js";
import { dismiss, notify } from "./notices.js";

const UNDO_DEPTH = 200;

/** What stays the same while one case is open. */
export interface Opening {
  /** It may have no model but this one. */
  description: Description;
  model: ModelDescription;
  card: ModelCard;
  page: ModelPage;
  /** The case as it was opened. */
  original: Case;
  /** The built-in example that `original` is. */
  example?: string;
}

export const opening = signal<Opening | undefined>(undefined);
/** As typed: a cell that does not read as a number holds its text, and the core reports it. */
export const currentCase = signal<Case | undefined>(undefined);

const past = signal<Case[]>([]);
const future = signal<Case[]>([]);
let lastGesture: string | undefined;

export const canUndo = computed(() => past.value.length > 0);
export const canRedo = computed(() => future.value.length > 0);

export function showCase(next: Opening | undefined): void {
  batch(() => {
    opening.value = next;
    currentCase.value = next?.original;
    past.value = [];
    future.value = [];
  });
  endGesture();
}

/** Consecutive edits with the same `gesture`, such as the keystrokes in one cell, are undone as one. */
export function editCase(change: (theCase: Case) => Case, gesture?: string): void {
  const before = currentCase.peek();
  const after = before && change(before);
  if (!before || after === before) return;
  batch(() => {
    if (gesture === undefined || gesture !== lastGesture) past.value = [...past.peek().slice(1 - UNDO_DEPTH), before];
    future.value = [];
    currentCase.value = after;
  });
  lastGesture = gesture;
}

/** Cases that the page made itself, such as a lesson's steps. They are not the user's work, so are not saved. */
export const suppliedCases = new WeakSet<Case>();

export function replaceCase(theCase: Case): void {
  suppliedCases.add(theCase);
  editCase(() => theCase);
}

export function endGesture(): void {
  lastGesture = undefined;
}

export function setValue(pointer: string, value: unknown): void {
  editCase((theCase) => withValue(theCase, pointer, value), pointer);
}

/** While an exercise sets parts of the plan: their keys, and its way of holding them. */
export const planRule = signal<{ givenParts: string[]; apply(plan: Plan): Plan } | undefined>(undefined);

/** Whether a part of the plan is not the user's to change. */
export const isGiven = (part: string): boolean => planRule.value?.givenParts.includes(part) ?? false;

/** Sets the user's own plan, or removes it. Pass a `gesture` for the many small moves of a drag. */
export function setPlan(plan: Plan | undefined, gesture?: string): void {
  editCase((theCase) => withValue(theCase, "/plan", (plan && planRule.peek()?.apply(plan)) ?? plan), gesture);
}

function travel(from: typeof past, to: typeof past): void {
  const target = from.peek().at(-1);
  const now = currentCase.peek();
  if (!target || !now) return;
  batch(() => {
    from.value = from.peek().slice(0, -1);
    to.value = [...to.peek(), now];
    currentCase.value = target;
  });
  endGesture();
}

export const undo = (): void => travel(past, future);
export const redo = (): void => travel(future, past);

/** Tells of the edit just made, and offers to undo it for as long as it is the latest. */
export function offerUndo(text: string): void {
  const [edited, notice] = [currentCase.peek(), { text, action: { label: "Undo", run: undo } }];
  notify(notice);
  const stop = currentCase.subscribe((theCase) => {
    if (theCase === edited) return;
    dismiss(notice);
    stop();
  });
}
