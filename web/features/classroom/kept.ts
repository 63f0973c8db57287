// What the classroom keeps in this browser: a lecturer's handouts and codes, and a student's work. It is written
// at once, unlike a case, so that a reload straight after a click loses nothing.
import { signal } from "@preact/signals";
import { notify } from "../../state/notices.js";

const PREFIX = "qualopt:";
/** What storage has refused, which lasts until the page closes. */
const unwritten = new Map<string, unknown>();
const changes = signal(0);

/** A view that reads this is drawn again after any change. */
export function kept(key: string): unknown {
  changes.value;
  if (unwritten.has(key)) return unwritten.get(key);
  try {
    return JSON.parse(localStorage.getItem(PREFIX + key) ?? "");
  } catch {
    return undefined;
  }
}

/** `undefined` removes it. */
export function keep(key: string, value: unknown): void {
  try {
    if (value === undefined) localStorage.removeItem(PREFIX + key);
    else localStorage.setItem(PREFIX + key, JSON.stringify(value));
    unwritten.delete(key);
  } catch {
    const text = "This browser's storage is full or blocked, so this work lasts only until the page closes or reloads.";
    if (unwritten.size === 0) notify({ problem: true, text });
    unwritten.set(key, value);
  }
  changes.value = changes.peek() + 1;
}

export function keptKeys(start: string): string[] {
  changes.value;
  let stored: string[] = [];
  try {
    stored = Object.keys(localStorage).flatMap((key) => (key.startsWith(PREFIX) ? key.slice(PREFIX.length) : []));
  } catch {}
  return [...new Set([...stored, ...unwritten.keys()])].filter((key) => key.startsWith(start));
}
