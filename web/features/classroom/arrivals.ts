// Tells a lesson, an exercise or hand-in codes from the data of a case, when a file or a paste arrives.
import { isRecord } from "../../../wasm/case/edit.js";
import {
  DEEPEST_NESTING,
  decodeLink,
  isNestedWithin,
  type Link,
  LinkError,
  MOST_INFLATED_BYTES,
} from "../../../wasm/case/link.js";
import { decodeText } from "../../../wasm/sheets/decode.js";
import { checkFileSize } from "../../../wasm/sheets/limits.js";
import { Interview } from "../../../wasm/sheets/questions.js";
import { textOf } from "../../../wasm/sheets/sheet.js";
import type { Given } from "../../kit/files/given.js";
import { type Found, findCodes } from "./exercise/code.js";
import { MOST_CODES } from "./marks/roll.js";

const isHandoutFile = (text: string): boolean => /"kind"\s*:\s*"(?:lesson|exercise)"/.test(text);

/** A lesson's, an exercise's or a case's JSON, apart from whatever a chat or a mail has put around it. */
function split(text: string): { json: string; around: string } {
  const [start, end] = [text.indexOf("{"), text.lastIndexOf("}") + 1];
  if (start < 0 || end < start || !(isHandoutFile(text) || /"model"\s*:/.test(text))) return { json: "", around: text };
  return { json: text.slice(start, end), around: `${text.slice(0, start)}\n${text.slice(end)}` };
}

/** A link or a code inside the JSON is among its author's words, and is not what the file is for. */
const outsideJson = (text: string): string => split(text).around;

function decoded(bytes: Uint8Array, name: string): string {
  const interview = new Interview({});
  const text = decodeText(bytes, name, interview);
  // A code reads the same in every alphabet, but a lecturer's words do not, and a guess could garble them.
  if (interview.questions.length === 0 || !isHandoutFile(text)) return text;
  throw new LinkError("This lesson or exercise is not saved as Unicode. Save it again as UTF-8.");
}

/** A file's text, or a workbook's cells as text. Throws `FileError`, or `LinkError` for a lesson or an exercise. */
export async function wordsIn(given: Given, opensWorkbooks: boolean): Promise<string> {
  checkFileSize(given instanceof File ? given.size : given.content.length);
  const content = given instanceof File ? new Uint8Array(await given.arrayBuffer()) : given.content;
  if (typeof content === "string") return content;
  if (content[0] !== 0x50 || content[1] !== 0x4b) return decoded(content, given.name);
  if (!opensWorkbooks) return "";
  const sheets = await (await import("../../../wasm/sheets/xlsx-read.js")).readXlsx(content);
  return sheets.flatMap(({ rows }) => rows.map((row) => row.map(textOf).join(", "))).join("\n");
}

function linkIn(text: string): Link | undefined {
  const address = /#[\w=&.-]{0,4000}?\bhandout=[\w=&./-]*/.exec(text)?.[0];
  if (!address) return undefined;
  // On its own, a link may have been broken across lines.
  const isAlone = /^\s*<?(?:https?|file):/.test(text) && !/\sQH\d/i.test(text);
  return decodeLink(isAlone ? text.replace(/>\s*$/, "") : address);
}

function fileIn(text: string): Link | undefined {
  if (text.length > MOST_INFLATED_BYTES) {
    throw new LinkError(`This lesson or exercise is larger than the limit of ${MOST_INFLATED_BYTES / 2 ** 20} MB.`);
  }
  let handout: unknown;
  try {
    handout = JSON.parse(split(text).json);
  } catch {
    throw new LinkError("This lesson or exercise is cut off or damaged. Ask the sender for it again.");
  }
  if (!isNestedWithin(handout, DEEPEST_NESTING)) throw new LinkError("This lesson or exercise is nested too deeply.");
  return isRecord(handout) && "kind" in handout ? { handout, view: {} } : undefined;
}

/** The first lesson or exercise that a text is the file of, or holds a link to. Throws `LinkError` for a damaged one. */
export function handoutIn(...texts: string[]): Link | undefined {
  const file = texts.find(isHandoutFile);
  if (file) return fileIn(file);
  return texts.reduce<Link | undefined>((link, text) => link ?? linkIn(outsideJson(text)), undefined);
}

/** The hand-in codes in some texts. It stops once there are more than a class table holds. */
export const codesIn = (...texts: string[]): Found[] => findCodes(texts.map(outsideJson).join("\n"), MOST_CODES + 1);
