// Which row of the case a sheet's row means, and what to call a new one. Systems know a part by its number, its
// description or both.
import type { Table } from "../table.js";
import { unindented } from "./levels.js";

/** Forgives what a spreadsheet's own look-ups forgive, and no more: "Op 1" and "Op-1" may be two rows. */
export const loosely = (name: string): string => name.normalize("NFKC").replace(/\s+/g, " ").trim().toLowerCase();

const withoutZeros = (name: string): string => loosely(name).replace(/^0+(?=\d+$)/, "");

/** The names of a table's rows, by every way of writing them. */
export class Names {
  private readonly exact = new Set<string>();
  private readonly spellings = new Map<string, string | undefined>();
  private readonly aliases = new Map<string, string | undefined>();

  /** `earlier` may know the same rows by other names. */
  constructor(
    names: string[],
    private readonly earlier: Names[] = [],
  ) {
    for (const name of names) this.add(name);
  }

  /** A way of writing that fits two rows names neither. */
  private static note(ways: Map<string, string | undefined>, way: string, name: string): void {
    ways.set(way, ways.has(way) && ways.get(way) !== name ? undefined : name);
  }

  add(name: string): void {
    this.exact.add(name);
    Names.note(this.spellings, loosely(name), name);
    const [, description, number] = /^(.+) \(([^()]+)\)$/.exec(name) ?? [];
    for (const way of [name, description, number]) if (way) this.alias(way, name);
  }

  alias(way: string, name: string): void {
    Names.note(this.aliases, withoutZeros(way), name);
  }

  find(text: unknown): string | undefined {
    if (typeof text !== "string") return undefined;
    if (this.exact.has(text)) return text;
    const found = this.spellings.get(loosely(text)) ?? this.aliases.get(withoutZeros(text));
    return found ?? this.earlier.map((names) => names.find(text)).find((name) => name && this.exact.has(name));
  }
}

export const labelled = (description: string | undefined, number: string | undefined): string | undefined =>
  description && number && loosely(description) !== loosely(number)
    ? `${description} (${number})`
    : description || number;

const NAMING = ["name", "partNumber", "description", "workCenter", "sequence"];

/**
 * Gives each entry its `name`: that of the case's row if there is one, and otherwise the description with the number.
 * The returned names know each entry by either. In a log, a name is repeated and may be left out after its first row.
 */
export function nameEntries(table: Table, known: Names, isLog: boolean): Names {
  const { entries, keys, indents } = table;
  const present = NAMING.filter((key) => keys.has(key));
  const textsOf = (key: string | undefined) => {
    let above: string | undefined;
    return entries.map(({ values }) => {
      const text = key === undefined ? undefined : (values[key] as string | undefined);
      above = text ?? (isLog ? above : undefined);
      return above && indents ? unindented(above) : above;
    });
  };
  const texts = new Map(present.map((key) => [key, textsOf(key)]));
  const distinct = (key: string) => [...new Set(texts.get(key))].filter((text) => text !== undefined);
  const matched = present.map((key) => new Set(distinct(key).flatMap((text) => known.find(text) ?? [])).size);
  const matching = Math.max(...matched) > 0 ? present[matched.indexOf(Math.max(...matched))] : undefined;

  const isCode = (key: string) =>
    distinct(key).filter((text) => /\d/.test(text) && !/\p{L}{4}/u.test(text)).length > distinct(key).length / 2;
  const wordy = ["name", "description", "workCenter"].filter((key) => keys.has(key));
  const label = table.isWhole ? "name" : (wordy.find((key) => !isCode(key)) ?? wordy[0]);
  const repeats = label !== undefined && distinct(label).length < entries.length;
  const number =
    table.isWhole || (isLog && label === "name")
      ? undefined
      : present.find(
          (key) =>
            key !== label &&
            (key === "partNumber" ||
              (key === "name" && !keys.has("partNumber")) ||
              (key === "sequence" && !isLog && (repeats || !label))),
        );
  const [labels, numbers, matches] = [label, number, matching].map((key) => texts.get(key ?? "") ?? []);

  // Two parts with one description are two parts, and neither is the case's row of that name.
  const owners = new Map<string | undefined, Set<string | undefined>>();
  for (const i of entries.keys()) owners.set(matches?.[i], (owners.get(matches?.[i]) ?? new Set()).add(numbers?.[i]));
  const byNumber = new Map<string, string>();
  const bySpelling = new Map<string, string>();
  const names = new Names([]);
  for (const [i, { values }] of entries.entries()) {
    const [description, id, match] = [labels?.[i], numbers?.[i], matches?.[i]];
    const fresh = (id && byNumber.get(withoutZeros(id))) || labelled(description, id);
    if (fresh === undefined) continue;
    const existing = known.find(fresh) ?? (owners.get(match)?.size === 1 ? known.find(match) : undefined);
    const name = table.isWhole && !indents ? fresh : (existing ?? bySpelling.get(loosely(fresh)) ?? fresh);
    bySpelling.set(loosely(name), name);
    if (id) byNumber.set(withoutZeros(id), name);
    values.name = name;
    names.add(name);
    for (const way of [id, description, texts.get("partNumber")?.[i]]) if (way) names.alias(way, name);
  }
  return names;
}
