// Where things go in the failure map, in units of 1/16 rem.
import type { Inputs } from "../../../wasm/engine/types.js";
import type { Id } from "./plans.js";

export const LETTER_WIDTH = 6.7;
const LONGEST_NAME = 26;
const LONGEST_UPRIGHT_NAME = 18;
const NARROWEST_COLUMN = 26;

export const shortened = (name: string, most: number): string =>
  name.length > most ? `${name.slice(0, Math.max(1, most - 1))}…` : name;

/** The name on one or two lines of at most `most` letters. */
export function linesOf(name: string, most: number): string[] {
  const cut = name.lastIndexOf(" ", most);
  return name.length <= most || cut < 1
    ? [shortened(name, most)]
    : [name.slice(0, cut), shortened(name.slice(cut + 1), most)];
}

/** The checkpoints that matter to these failures. Those that see no failure at all go with the first. */
export function columnsFor(
  inputs: Inputs<Id>,
  failures: Inputs<Id>["failures"],
): NonNullable<Inputs<Id>["checkpoints"]> {
  const shown = new Set(failures.map(({ name }) => name));
  const seesShown = new Map<string, boolean>();
  for (const { failure, checkpoint } of inputs.detections ?? []) {
    seesShown.set(checkpoint, seesShown.get(checkpoint) || shown.has(failure));
  }
  return (inputs.checkpoints ?? []).filter(({ name }) => seesShown.get(name) ?? failures[0] === inputs.failures[0]);
}

export interface MapLayout {
  width: number;
  height: number;
  headHeight: number;
  rowHeight: number;
  columnWidth: number;
  /** The width of the columns at either end, for prevention and for escapes. */
  endWidth: number;
  /** 0 where there is no room at the side, and each name goes above its band. */
  nameWidth: number;
  nameLetters: number;
  headLetters: number;
  /** Whether the checkpoints' names are turned on end to fit. */
  upright: boolean;
  /** The left edge of a checkpoint's column; one past the last is that of the escapes. */
  left(column: number): number;
  /** The centre of a failure's band. */
  middle(row: number): number;
}

export function layoutOf(failures: string[], checkpoints: string[], room: number): MapLayout {
  const longest = (names: string[], most: number): number =>
    Math.min(most, Math.max(0, ...names.map((name) => name.length)));
  const isNarrow = room < 520;
  const nameWidth = isNarrow ? 0 : Math.max(84, 16 + LETTER_WIDTH * longest(failures, LONGEST_NAME));
  const endWidth = isNarrow ? 56 : 68;
  const spare = room - nameWidth - 2 * endWidth;
  const columnWidth = Math.max(NARROWEST_COLUMN, Math.min(200, spare / Math.max(1, checkpoints.length)));
  const upright = columnWidth < 68;
  const headHeight = upright ? Math.max(58, 34 + LETTER_WIDTH * longest(checkpoints, LONGEST_UPRIGHT_NAME)) : 70;
  const rowHeight = (failures.length > 8 ? 32 : 38) + (isNarrow ? 14 : 0);
  const left = (column: number): number => nameWidth + endWidth + column * columnWidth;
  return {
    width: left(checkpoints.length) + endWidth,
    height: headHeight + failures.length * rowHeight + 2,
    headHeight,
    rowHeight,
    columnWidth,
    endWidth,
    nameWidth,
    nameLetters: isNarrow ? 40 : LONGEST_NAME,
    headLetters: upright ? LONGEST_UPRIGHT_NAME : Math.floor((columnWidth - 8) / LETTER_WIDTH),
    upright,
    left,
    middle: (row) => headHeight + (row + 0.5) * rowHeight + (isNarrow ? 8 : 0),
  };
}
