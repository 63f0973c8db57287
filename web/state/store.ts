// The cases kept in this browser (IndexedDB). The record's form is fixed once released.
import { signal } from "@preact/signals";
import { createStore, del, entries, get, type UseStore, update } from "idb-keyval";
import type { Case } from "../../wasm/engine/types.js";
import { notify } from "./notices.js";

export interface SavedCase {
  version: 1;
  /** Changes with every write, which is how a tab sees that another has written. */
  revision: string;
  savedAt: number;
  case: Case;
}

export const saveState = signal<"unsaved" | "saving" | "saved" | "failed">("unsaved");

let database: UseStore | undefined;
const store = (): UseStore => {
  database ??= createStore("qualopt", "cases");
  return database;
};

export const newId = (): string =>
  Array.from(crypto.getRandomValues(new Uint8Array(8)), (byte) => byte.toString(16).padStart(2, "0")).join("");

/** The revision of each case that this tab last read or wrote. */
const revisions = new Map<string, string>();
/** Cases that are not in storage yet, or could not be put there, so that Back still finds them. */
const unwritten = new Map<string, Case>();

export async function loadSaved(id: string): Promise<Case | undefined> {
  if (unwritten.has(id)) return unwritten.get(id);
  const read = (): Promise<SavedCase | undefined> => get<SavedCase>(id, store());
  try {
    const saved = await read().catch(() => {
      // Opening the database can fail once while the page before a reload is still closing it.
      database = undefined;
      return read();
    });
    if (saved) revisions.set(id, saved.revision);
    return saved?.case;
  } catch {
    return undefined;
  }
}

/** Newest first. Rejects if storage is blocked. */
export async function listSaved(): Promise<[string, SavedCase][]> {
  return (await entries<string, SavedCase>(store())).sort(([, a], [, b]) => b.savedAt - a.savedAt);
}

export async function removeSaved(id: string): Promise<void> {
  unwritten.delete(id);
  await del(id, store());
}

function reportFailure(error: unknown): void {
  const isFull = error instanceof DOMException && error.name === "QuotaExceededError";
  const cause = isFull ? "This browser's storage is full" : "This browser does not let Qualopt store anything";
  notify({ problem: true, text: `${cause}, so your changes are not being saved. Keep them with Export or Share.` });
}

/** Resolves to "taken", having written nothing, if another tab has changed this case since this one read it. */
export async function save(id: string, theCase: Case): Promise<"saved" | "taken" | "failed"> {
  const hadFailed = saveState.peek() === "failed";
  if (!hadFailed) saveState.value = "saving";
  unwritten.set(id, theCase);
  const revision = newId();
  let taken = false;
  try {
    await update<SavedCase>(
      id,
      (stored) => {
        taken = stored !== undefined && stored.revision !== revisions.get(id);
        return stored && taken ? stored : { version: 1, revision, savedAt: Date.now(), case: theCase };
      },
      store(),
    );
  } catch (error) {
    if (!hadFailed) reportFailure(error);
    saveState.value = "failed";
    return "failed";
  }
  if (unwritten.get(id) === theCase) unwritten.delete(id);
  if (taken) return "taken";
  revisions.set(id, revision);
  saveState.value = "saved";
  return "saved";
}
