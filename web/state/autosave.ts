// Saves the open case as it is typed. An example or a link gets a record of its own at the first edit,
// so opening one never writes over anything.
import { signal } from "@preact/signals";
import type { Case } from "../../wasm/engine/types.js";
import { notify } from "./notices.js";
import { currentCase, opening, suppliedCases } from "./open-case.js";
import { newId, save, saveState } from "./store.js";
import { isSetWork, view } from "./view.js";

/** The record that the open case is saved in, once it has one. */
export const savedId = signal<string | undefined>(undefined);

const queued = new Map<string, Case>();
let writing: Promise<void> | undefined;
let lastSeen: Case | undefined;

// One write at a time, always of the newest text, so that fast typing in a large case builds no backlog.
async function drain(): Promise<void> {
  for (const [id, theCase] of queued) {
    queued.delete(id);
    if ((await save(id, theCase)) !== "taken") continue;
    const copy = newId();
    queued.set(copy, queued.get(id) ?? theCase);
    queued.delete(id);
    if (savedId.peek() === id) savedId.value = copy;
    notify({
      problem: true,
      text: "This case was changed in another tab too. Both versions are kept, under My cases.",
    });
  }
  writing = undefined;
}

export function saveNow(): void {
  const theCase = currentCase.peek();
  if (!theCase) return;
  const id = savedId.peek() ?? newId();
  savedId.value = id;
  queued.set(id, theCase);
  writing ??= drain();
}

export const savesDone = async (): Promise<void> => writing;

export function startAutosave(): void {
  let lastOpening = opening.peek();
  currentCase.subscribe((theCase) => {
    const isEdit = opening.peek() === lastOpening && theCase !== lastSeen;
    lastOpening = opening.peek();
    lastSeen = theCase;
    // A supplied case must not write over the record of what the user typed before it.
    if (theCase && suppliedCases.has(theCase)) {
      savedId.value = undefined;
      saveState.value = "unsaved";
    } else if (isEdit && !view.peek().embed && !isSetWork(view.peek())) {
      saveNow();
    }
  });
  addEventListener("beforeunload", (event) => {
    if (saveState.peek() === "failed" && currentCase.peek()) event.preventDefault();
  });
}
