// What a file is, told by its contents and not by its name: a case, a link to one, or sheets.

import { isRecord } from "../case/edit.js";
import { DEEPEST_NESTING, decodeLink, isNestedWithin, LinkError } from "../case/link.js";
import { readCsv } from "./csv.js";
import { decodeText } from "./decode.js";
import { checkFileSize, FileError } from "./limits.js";
import type { Interview } from "./questions.js";
import { quoted, type Sheet } from "./sheet.js";

export interface InputFile {
  name: string;
  /** Text, if it was pasted. */
  content: Uint8Array | string;
  /** The id of the table that it is for, if the user has said. */
  table?: string | undefined;
}

export type Opened = { case: Record<string, unknown> } | { sheets: Sheet[] };

export interface Opener {
  interview: Interview;
  isHeader(text: string): boolean;
  /** The built-in example "model/name", if there is one. */
  example?: ((id: string) => unknown) | undefined;
  /** Hears what share of the file has been opened. */
  onProgress?: (share: number) => void;
  /** Splits a text into cells, where it need not be CSV. */
  split?: (text: string, name: string) => Sheet;
}

/** Every answer to a question reads the files again, and workbooks are slow to read. */
const workbooks = new WeakMap<Uint8Array, Promise<Sheet[]>>();

const startsWith = (bytes: Uint8Array, ...magic: number[]) => magic.every((byte, i) => bytes[i] === byte);

/** Text copied from a chat or a wiki comes between two lines of ```. */
function unfenced(text: string): string {
  const inner = text.trim();
  const isFenced = /^```\w*\r?\n/.test(inner) && inner.endsWith("\n```");
  return isFenced ? inner.slice(inner.indexOf("\n"), -3) : text.replace(/^\ufeff/, "");
}

const HANDOUT = "This is a lesson or an exercise, not a case. Open it on the page, on its own.";

function asCase(value: unknown): Opened {
  if (isRecord(value) && (value.kind === "lesson" || value.kind === "exercise")) throw new FileError(HANDOUT);
  if (!isRecord(value)) throw new FileError('This is not a case: a JSON object with "version", "model" and "inputs".');
  if (isNestedWithin(value, DEEPEST_NESTING)) return { case: value };
  throw new FileError(`The case is nested deeper than the limit of ${DEEPEST_NESTING}.`);
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    const { message } = error as Error;
    // Where V8 gives no position, it quotes the ten characters before the fault and some after.
    const excerpt = /, \.{3}"(.*)"(?:\.{3})? is not/s.exec(message)?.[1];
    const position = /position (\d+)/.exec(message)?.[1] ?? (excerpt && text.indexOf(excerpt) + 10);
    const line = position && text.slice(0, Number(position)).split("\n").length;
    const reason = message
      .replace(/ in JSON.*| at position.*|, (?:\.{3})?".*|^JSON\.parse: /s, "")
      .replace(/\s+/g, " ");
    throw new FileError(`This is not valid JSON${line ? `: see line ${line}` : ""}. ${reason}.`);
  }
}

async function followLink(address: string, { example }: Opener): Promise<unknown> {
  try {
    const link = decodeLink(address);
    if (link.case !== undefined) return link.case;
    if (link.saved)
      throw new LinkError("This link names a case saved in one browser. Use Share there for one that holds it.");
    if (link.handout !== undefined) throw new LinkError(HANDOUT);
    if (!link.example) throw new LinkError("This link holds no case.");
    const found = await example?.(link.example);
    if (found === undefined) throw new LinkError(`There is no example ${quoted(link.example)}.`);
    return found;
  } catch (error) {
    throw error instanceof LinkError ? new FileError(error.message) : error;
  }
}

/** An address, or just its fragment. */
export const isLink = (text: string): boolean =>
  /^\s*<?(?:(?:https?|file):\/\/|#(?:\S{0,2000}&)?(?:case|example|saved|view|handout)=)/.test(text);

/** Throws `FileError`, with the file's name in its message. */
export const openFile = (file: InputFile, opener: Opener): Promise<Opened> =>
  openContent(file, opener).catch((error) => {
    throw error instanceof FileError ? new FileError(`${file.name}: ${error.message}`) : error;
  });

async function openContent({ name, content }: InputFile, opener: Opener): Promise<Opened> {
  checkFileSize(content.length);
  if (typeof content !== "string" && startsWith(content, 0x50, 0x4b, 3, 4)) {
    const sheets =
      workbooks.get(content) ?? import("./xlsx-read.js").then(({ readXlsx }) => readXlsx(content, opener.onProgress));
    workbooks.set(content, sheets);
    return { sheets: await sheets };
  }
  if (typeof content !== "string" && startsWith(content, 0xd0, 0xcf, 0x11, 0xe0)) {
    throw new FileError("This is an old .xls workbook, or one with a password. Save it as .xlsx without a password.");
  }
  const text = unfenced(typeof content === "string" ? content : decodeText(content, name, opener.interview));
  if (text.trim() === "") throw new FileError("There is nothing in it.");
  if (isLink(text)) return asCase(await followLink(text, opener));
  if (/\.json$/i.test(name) || /^\s*(?:\{\s*["'}]|\[\s*\{)/.test(text)) return asCase(parseJson(text));
  if (/^\s*(?:%PDF|<\?xml|<html|<!doctype)/i.test(text)) {
    throw new FileError("This is not a kind of file that Qualopt reads. Save it as .xlsx, or as CSV UTF-8.");
  }
  return { sheets: [opener.split?.(text, name) ?? readCsv(text, name, opener.isHeader)] };
}
