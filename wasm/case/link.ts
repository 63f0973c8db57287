// Share links. Everything is in the fragment, which a browser never sends to a server.

import { deflateSync, Inflate, strFromU8, strToU8 } from "fflate";
import { isRecord, type Row } from "./edit.js";
import { hashOf } from "./hash.js";
import { remembered } from "./remembered.js";

/** A link's contents once inflated. A line of 10,000 machines takes under 3 MB. */
export const MOST_INFLATED_BYTES = 16 * 2 ** 20;
export const DEEPEST_NESTING = 16;

const CODEC = "z1.";
/** These parts of the view are written in the clear, so that people can read and type them. */
const PLAIN_KEYS = ["mode", "embed", "tab", "analysis", "lesson"];

/** What a link holds. Nothing in it has been validated. */
export interface Link {
  /** A whole case. */
  case?: unknown;
  /** A built-in example, as "model/name". */
  example?: string;
  /** The id of a case in this browser's storage. */
  saved?: string;
  /** A lesson or an exercise, which has cases of its own. */
  handout?: unknown;
  /** How the page shows it. */
  view: Row;
}

/** A link that cannot be read; the message is for the user. */
export class LinkError extends Error {}

const cutOff = (): LinkError =>
  new LinkError("This link was cut off before its end. Copy all of it, or ask the sender for the case as a file.");
const damaged = (): LinkError =>
  new LinkError("This link was changed on its way here. Ask the sender for it again, or for the case as a file.");

/** Ends the data, so that a cut shows, and so that the last character is never one that Markdown would trim. */
const checksum = (text: string): string => (hashOf(text) >>> 8).toString(16).padStart(6, "0");

function pack(value: unknown): string {
  const bytes = deflateSync(strToU8(JSON.stringify(value)), { level: 9 });
  const data = btoa(strFromU8(bytes, true)).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
  return `${CODEC}${data}.${checksum(data)}`;
}

/** A lesson is in the address at every pause, and does not change. */
const packHandout = remembered<object, string>(pack);

/** Inflates a little at a time, so that a small link that swells to gigabytes is stopped early. */
function inflateWithinLimit(bytes: Uint8Array): string {
  const decoder = new TextDecoder();
  let text = "";
  let size = 0;
  const inflater = new Inflate((chunk, isLast) => {
    size += chunk.length;
    if (size > MOST_INFLATED_BYTES) {
      throw new LinkError(`This link holds more than the limit of ${MOST_INFLATED_BYTES / 2 ** 20} MB.`);
    }
    text += decoder.decode(chunk, { stream: !isLast });
  });
  for (let at = 0; at < bytes.length; at += 4096)
    inflater.push(bytes.subarray(at, at + 4096), at + 4096 >= bytes.length);
  return text;
}

export const isNestedWithin = (value: unknown, levels: number): boolean =>
  typeof value !== "object" ||
  value === null ||
  (levels > 0 && Object.values(value).every((item) => isNestedWithin(item, levels - 1)));

function unpack(text: string): unknown {
  if (!text.startsWith(CODEC)) {
    if (CODEC.startsWith(text)) throw cutOff();
    throw /^[a-z]+\d+\./.test(text) ? new LinkError("This link was made by a newer Qualopt than this one.") : damaged();
  }
  // Punctuation after the checksum is the sentence that the link was copied out of.
  const [data = "", end = ""] = text.slice(CODEC.length).split(".");
  if (end.length < 6) throw cutOff();
  if (end.slice(0, 6) !== checksum(data)) throw damaged();
  let value: unknown;
  try {
    value = JSON.parse(inflateWithinLimit(strToU8(atob(data.replaceAll("-", "+").replaceAll("_", "/")), true)));
  } catch (error) {
    throw error instanceof LinkError ? error : damaged();
  }
  if (isNestedWithin(value, DEEPEST_NESTING)) return value;
  throw new LinkError(`This link's contents are nested deeper than the limit of ${DEEPEST_NESTING}.`);
}

/** The fragment, with its "#". The case comes last, so that any cut is a cut in it. */
export function encodeLink(link: Link): string {
  const entries = Object.entries(link.view).filter(([, value]) => value !== undefined);
  const packed = entries.filter(([key]) => !PLAIN_KEYS.includes(key));
  const parts = entries
    .filter(([key]) => PLAIN_KEYS.includes(key))
    .map(([key, value]) => `${key}=${encodeURIComponent(value === true ? 1 : String(value))}`);
  if (packed.length > 0) parts.push(`view=${pack(Object.fromEntries(packed))}`);
  if (isRecord(link.handout)) parts.push(`handout=${packHandout(link.handout)}`);
  if (link.saved) parts.push(`saved=${link.saved}`);
  else if (link.example) parts.push(`example=${link.example}`);
  else if (link.case !== undefined) parts.push(`case=${pack(link.case)}`);
  return `#${parts.join("&")}`;
}

/** Reads a whole link or just its fragment. Throws `LinkError`. */
export function decodeLink(address: string): Link {
  // Mail programs break long links across lines.
  const fragment = address.slice(address.indexOf("#") + 1).replace(/\s|%20|%0A|%0D/gi, "");
  const parts = new URLSearchParams(address.includes("#") ? fragment : "");
  const [packedView, handout, packedCase] = ["view", "handout", "case"].map((key) => {
    const text = parts.get(key);
    return text === null ? undefined : unpack(text);
  });
  const view = isRecord(packedView) ? packedView : {};
  for (const key of PLAIN_KEYS) if (parts.has(key)) view[key] = parts.get(key);
  const example = parts.get("example")?.replace(/[.,;:!?)]+$/, "");
  const saved = parts.get("saved") ?? undefined;
  const isEmpty = packedCase === undefined && handout === undefined && !example && !saved;
  if (isEmpty && Object.keys(view).length > 0) throw cutOff();
  return { case: packedCase, example, saved, handout, view };
}
