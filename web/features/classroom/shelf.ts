// The lessons and exercises that were made in this browser.
import { isRecord } from "../../../wasm/case/edit.js";
import { download } from "../../kit/ui/download.js";
import type { Handout } from "../../state/handout.js";
import { readHandout } from "../../state/read-handout.js";
import { keep, kept, keptKeys } from "./kept.js";

const KEY = "handout:";

export interface Shelved {
  /** An exercise's is its own id, so that a code leads to it. */
  id: string;
  savedAt: number;
  handout: Handout;
}

export function fromShelf(id: string): Shelved | undefined {
  const record = kept(KEY + id);
  try {
    return isRecord(record) ? { id, savedAt: Number(record.savedAt), handout: readHandout(record.handout) } : undefined;
  } catch {
    return undefined;
  }
}

/** Newest first. */
export const wholeShelf = (): Shelved[] =>
  keptKeys(KEY)
    .flatMap((key) => fromShelf(key.slice(KEY.length)) ?? [])
    .sort((a, b) => b.savedAt - a.savedAt);

/** `undefined` takes it off. */
export const shelve = (id: string, handout: Handout | undefined): void =>
  keep(KEY + id, handout && { savedAt: Date.now(), handout });

export const nameOf = ({ title, kind }: Handout): string => title.trim() || `Untitled ${kind}`;

export const saveHandoutFile = (handout: Handout): void =>
  download(nameOf(handout), "json", `${JSON.stringify(handout, null, 1)}\n`, "application/json");
