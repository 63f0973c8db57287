// Keeps the address bar and the open case in step. The address is always a link to what is on screen,
// and the history entry also remembers the saved record, which is newer than the address while typing.

import { batch, effect, signal } from "@preact/signals";
import { isRecord } from "../../wasm/case/edit.js";
import { decodeLink, encodeLink, type Link, LinkError } from "../../wasm/case/link.js";
import type { Case } from "../../wasm/engine/types.js";
import { engine } from "../workers/client.js";
import { StartError } from "../workers/pool.js";
import { savedId, saveNow, savesDone } from "./autosave.js";
import { findModel, loadDescription, loadExample } from "./catalogue.js";
import { type Handout, handout } from "./handout.js";
import { currentCase, type Opening, opening, showCase } from "./open-case.js";
import { loadSaved, saveState } from "./store.js";
import { isSetWork, readView, type View, view } from "./view.js";

/** Above this size a case is too slow to pack after every pause, and the address names its record instead. */
const LARGEST_IN_ADDRESS = 200_000;

export const isOpening = signal(false);
/** Why the address could not be opened. */
export const openingProblem = signal<string | undefined>(undefined);

/** What a history entry holds beside its address. */
interface EntryState {
  savedId?: string | undefined;
  beforeLesson?: string | undefined;
}

let visits = 0;
/** During a lesson, the address of what was open before it. */
let beforeLesson: string | undefined;
let addressTimer: ReturnType<typeof setTimeout> | undefined;

/** The open case as a link that works anywhere. */
export function currentLink(change: Partial<View> = {}): Link {
  const [theCase, given, shown] = [currentCase.peek(), handout.peek(), { ...view.peek(), ...change }];
  if (given?.kind === "exercise") return { handout: given, view: { mode: shown.mode } };
  const step = given?.steps[(shown.lesson ?? 0) - 1];
  if (step) return { handout: given, case: theCase === step.case ? undefined : theCase, view: shown };
  const { original, example } = opening.peek() ?? {};
  return { case: theCase, example: theCase === original ? example : undefined, view: shown };
}

async function openingOf(given: unknown, example: string | undefined): Promise<Opening> {
  if (!isRecord(given)) throw new LinkError("This is not a Qualopt case.");
  const { card, loadPage } = findModel(given.model) ?? {};
  const [described, page] = await Promise.all([card ? engine.describe(card.id) : loadDescription(), loadPage?.()]);
  const model = described.models.find(({ id }) => id === card?.id);
  if (typeof given.version === "number" && given.version > described.version) {
    throw new LinkError(`This case is in format version ${given.version}, which needs a newer Qualopt than this one.`);
  }
  if (given.version !== described.version) throw new LinkError("This is not a Qualopt case: it has no format version.");
  if (!card || !page || !model) throw new LinkError("This case is for a model that this Qualopt does not have.");
  return { description: described, model, card, page, original: given as unknown as Case, example };
}

async function contentsOf(link: Link, rememberedId: string | undefined): Promise<{ next?: Opening; id?: string }> {
  const id = rememberedId ?? link.saved;
  await savesDone();
  const saved = id === undefined ? undefined : await loadSaved(id);
  if (saved) return { next: await openingOf(saved, undefined), id };
  if (link.saved) {
    throw new LinkError("This address names a case saved in another browser, or deleted. Use Share there to send it.");
  }
  if (link.example === undefined) return link.case === undefined ? {} : { next: await openingOf(link.case, undefined) };
  const example = await loadExample(link.example);
  if (!example) throw new LinkError("This link names an example that is not here. It may have been cut off.");
  return { next: await openingOf(example, link.example) };
}

/** A link to a lesson or an exercise need not spell out the case and the view that those hold. */
async function unfolded(link: Link): Promise<{ link: Link; view: View; handout?: Handout }> {
  const asked = readView(link.view);
  if (link.handout === undefined) return { link, view: isSetWork(asked) ? {} : asked };
  const { readHandout, entryTo } = await import("./read-handout.js");
  const opened = readHandout(link.handout);
  const entry = entryTo(opened, asked);
  const own = opened.kind === "lesson" ? link : { view: {} };
  return { link: { ...own, case: own.case ?? entry.case }, view: entry.view, handout: opened };
}

/** The open case, by its record where it has one, so that coming back to it goes on saving there. */
function addressOfOpenCase(): string | undefined {
  const [saved, link] = [savedId.peek(), currentLink()];
  return currentCase.peek() && encodeLink(saved ? { saved, view: link.view } : link);
}

function problemOf(error: unknown): string {
  if (error instanceof LinkError) return error.message;
  const detail = error instanceof Error ? ` (${error.message})` : "";
  if (!(error instanceof StartError))
    return `Part of Qualopt could not be loaded. Check the connection and reload.${detail}`;
  return `The solver could not start. It needs WebAssembly with SIMD and exceptions: Chrome or Edge 110, Firefox 115, Safari 16.4, or later.${detail}`;
}

async function visit(read: () => Link, remembered: EntryState = {}): Promise<boolean> {
  clearTimeout(addressTimer);
  const thisVisit = ++visits;
  isOpening.value = true;
  let found: { next?: Opening; id?: string; view?: View; handout?: Handout; problem?: string };
  try {
    const { link, ...shown } = await unfolded(read());
    found = { ...(await contentsOf(link, isSetWork(shown.view) ? undefined : remembered.savedId)), ...shown };
  } catch (error) {
    found = { problem: problemOf(error) };
  }
  if (thisVisit !== visits) return false;
  if (found.view?.lesson === undefined) beforeLesson = undefined;
  else beforeLesson = remembered.beforeLesson ?? (view.peek().lesson ? beforeLesson : addressOfOpenCase());
  batch(() => {
    savedId.value = found.id;
    saveState.value = found.id ? "saved" : "unsaved";
    view.value = found.view ?? {};
    handout.value = found.handout;
    showCase(found.next);
    openingProblem.value = found.problem;
    isOpening.value = false;
  });
  return found.next !== undefined;
}

export function writeAddress(): void {
  clearTimeout(addressTimer);
  if (!currentCase.peek() || isOpening.peek()) return;
  const link = currentLink();
  const id = savedId.peek();
  const isLarge = id !== undefined && JSON.stringify(link.case ?? "").length > LARGEST_IN_ADDRESS;
  history.replaceState({ savedId: id, beforeLesson }, "", encodeLink(isLarge ? { ...link, saved: id } : link));
}

/** Opens an example, a saved case or a whole case as a new history entry; with none, the start screen. */
export function go(link: Partial<Link>): Promise<boolean> {
  writeAddress();
  history.pushState(null, "", "#");
  return visit(() => ({ view: {}, ...link }));
}

/** Opens a link in place of what is open, as a lesson's step does that is on another model. */
export async function goInPlace(link: Link): Promise<void> {
  if (await visit(() => link)) writeAddress();
}

/** Goes back to what was open before the lesson. If nothing was, the step's case stays. */
export function leaveLesson(): void {
  if (beforeLesson) go(decodeLink(beforeLesson));
  else goToView({ lesson: undefined, mode: undefined });
}

/** Opens a case from a file or a generator as a new saved case. */
export async function openAsNew(theCase: unknown): Promise<void> {
  if (await go({ case: theCase })) saveNow();
}

/** Changes the view as a new history entry, so that Back returns from it. */
export function goToView(change: Partial<View>): void {
  writeAddress();
  history.pushState(history.state, "", location.href);
  view.value = { ...view.peek(), ...change };
  writeAddress();
}

const TAB_KEYS = { savedId: "qualopt:open", beforeLesson: "qualopt:before-lesson" };

/** What this tab remembers, set if a value is given. Undefined where storage is blocked. */
function tabMemory(key: keyof EntryState, value?: string): string | undefined {
  try {
    if (value !== undefined) sessionStorage.setItem(TAB_KEYS[key], value);
    return sessionStorage.getItem(TAB_KEYS[key]) || undefined;
  } catch {
    return undefined;
  }
}

export function startRouter(): void {
  const follow = (): unknown => visit(() => decodeLink(location.hash), history.state ?? {});
  addEventListener("popstate", follow);
  const isReload = (performance.getEntriesByType("navigation")[0] as PerformanceNavigationTiming)?.type === "reload";
  // A reload that races a change of address can lose the history entry's state, so the tab remembers it too.
  const recalled = (key: keyof EntryState): string | undefined =>
    history.state?.[key] ?? (isReload ? tabMemory(key) : undefined);
  visit(() => decodeLink(location.hash), { savedId: recalled("savedId"), beforeLesson: recalled("beforeLesson") });

  // The record's id goes into the history at once, so that a reload straight after a first edit finds it.
  effect(() => {
    const id = savedId.value;
    if (isOpening.value) return;
    tabMemory("savedId", id ?? "");
    tabMemory("beforeLesson", beforeLesson ?? "");
    if (id) writeAddress();
  });
  let lastOpening: Opening | undefined;
  effect(() => {
    if (!currentCase.value || !view.value) return;
    clearTimeout(addressTimer);
    addressTimer = setTimeout(writeAddress, opening.peek() === lastOpening ? 300 : 0);
    lastOpening = opening.peek();
  });
}
