// The units of times that stand in a column of their own, one for each row.
import { type TimeUnit, timeUnitOf } from "../case/units.js";
import type { HeaderRow } from "./header-row.js";
import { timeUnitInHeader } from "./headers.js";
import type { Mapped } from "./rows.js";
import { cellPlace, isBlank, quoted, trimmed } from "./sheet.js";
import type { Source } from "./source.js";

/** A routing's unit is that of its work, and says nothing of the times between breakdowns. */
const TIMED = /^(?:processTime|processDeviation|inspectionTime)$/;

/** For each time whose header names no unit, the column that does: the one after it, or else the one that is read. */
export function unitColumnsOf(header: HeaderRow, mapped: Mapped[]): Map<Mapped, number> {
  const shared = mapped.find(({ field }) => field.key === "timeUnit")?.index;
  if (shared === undefined) return new Map();
  const times = mapped.filter(({ field, header }) => TIMED.test(field.key) && !timeUnitInHeader(header, field.symbol));
  return new Map(
    times.map((time) => [time, header.matches[time.index + 1]?.item.key === "timeUnit" ? time.index + 1 : shared]),
  );
}

export function readRowUnits(
  { sheet, interview }: Source,
  positions: number[],
  time: Mapped,
  column: number,
): (TimeUnit | undefined)[] {
  return positions.map((row) => {
    const text = trimmed(sheet.rows[row]?.[column]);
    const unit = timeUnitOf(text);
    if (!unit && text !== "" && !isBlank(sheet.rows[row]?.[time.index])) {
      const message = `${quoted(text)} is not a unit of time. Write s, min or h, and give a number of units in a column “Base quantity”.`;
      interview.problems.push({ place: cellPlace(sheet.name, row, column), message });
    }
    return unit;
  });
}
