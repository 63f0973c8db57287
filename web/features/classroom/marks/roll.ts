// From the codes that came back to one hand-in for each student, and the codes that do not count.
import { type Found, type HandIn, headingOf, readCode, type shapeOf } from "../exercise/code.js";
import { studentKey } from "../exercise/variants.js";

export const MOST_CODES = 5000;

export interface Entry extends HandIn {
  code: string;
  /** The student's other codes, which are older. */
  earlier: number;
  /** Other students whose codes have the same tries in the same order. */
  alike: number;
}

export interface SetAside {
  reason: string;
  /** Whatever says whose it is. */
  whose: string;
  isDamaged: boolean;
}

const FAULTS = {
  cut: "Cut off before its end",
  changed: "Changed on its way",
  newer: "Made by a newer Qualopt",
};
/** Shorter paths are alike by chance. */
const TELLING_TRIES = 3;

/** Adds a paste to the codes so far. Pasting a form's export again, with a few more rows, repeats nothing. */
export function withPaste(held: Found[], pasted: Found[]): Found[] {
  const counts = new Map<string, number>();
  for (const { code } of held) counts.set(code, (counts.get(code) ?? 0) + 1);
  const isNew = ({ code }: Found): boolean => (counts.set(code, (counts.get(code) ?? 0) - 1).get(code) ?? 0) < 0;
  return [...held, ...pasted.filter(isNew)];
}

function damaged({ code, context }: Found, reason: string, exercise: number): SetAside {
  const heading = headingOf(code);
  const name = heading?.exercise === exercise && !heading.name.includes("\ufffd") && heading.name;
  const whose = [name && `Probably ${name}`, context && `after “${context}”`].filter(Boolean).join(", ");
  return { reason, whose: whose || `${code.slice(0, 16)}…`, isDamaged: true };
}

export function rollOf(
  codes: Found[],
  exercise: number,
  shape: ReturnType<typeof shapeOf>,
): { entries: Entry[]; setAside: SetAside[] } {
  const students = new Map<string, Entry>();
  const seen = new Set<string>();
  const setAside: SetAside[] = [];
  const pass = (reason: string, whose: string): unknown => setAside.push({ reason, whose, isDamaged: false });
  for (const found of codes) {
    const { code, fault } = found;
    const heading = headingOf(code);
    const handIn = !fault && heading?.exercise === exercise && readCode(code, shape);
    if (!fault && heading && heading.exercise !== exercise)
      pass("For another exercise, or another version of this one", heading.name);
    else if (!handIn) setAside.push(damaged(found, fault ? FAULTS[fault] : "Does not fit this exercise", exercise));
    else if (seen.has(code)) pass("The same code twice", handIn.name);
    else {
      const other = students.get(studentKey(handIn.name));
      const entry = { ...handIn, code, earlier: 0, alike: 0 };
      if (other) pass("An earlier code under the same name", handIn.name);
      const latest = other && other.time > entry.time ? other : entry;
      students.set(studentKey(handIn.name), { ...latest, earlier: other ? other.earlier + 1 : 0 });
    }
    seen.add(code);
  }
  const paths = new Map<string, number>();
  const pathOf = ({ path }: Entry): string => JSON.stringify(path);
  for (const entry of students.values()) paths.set(pathOf(entry), (paths.get(pathOf(entry)) ?? 0) + 1);
  const alike = (entry: Entry): number => (entry.path.length < TELLING_TRIES ? 0 : (paths.get(pathOf(entry)) ?? 1) - 1);
  return { entries: [...students.values()].map((entry) => ({ ...entry, alike: alike(entry) })), setAside };
}
