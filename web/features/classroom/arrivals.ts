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

/** A file's text, or a workbook's cells as text. Throws `FileError`. */
export async function wordsIn(given: Given, opensWorkbooks: boolean): Promise<string> {
  checkFileSize(given instanceof File ? given.size : given.content.length);
  const content = given instanceof File ? new Uint8Array(await given.arrayBuffer()) : given.content;
  if (typeof content === "string") return content;
  if (content[0] !== 0x50 || content[1] !== 0x4b) return decodeText(content, given.name, new Interview({}));
  if (!opensWorkbooks) return "";
  const sheets = await (await import("../../../wasm/sheets/xlsx-read.js")).readXlsx(content);
  return sheets.flatMap(({ rows }) => rows.map((row) => row.map(textOf).join(", "))).join("\n");
}

/** The lesson or exercise that a text is the file of, or holds a link to. Throws `LinkError` for a damaged one. */
export function handoutIn(text: string): Link | undefined {
  const address = /#[\w=&.-]{0,4000}?\bhandout=[\w=&./-]*/.exec(text)?.[0];
  // On its own, a link may have been broken across lines.
  if (address)
    return decodeLink(
      /^\s*<?(?:https?|file):/.test(text) && !/\sQH\d/i.test(text) ? text.replace(/>\s*$/, "") : address,
    );
  if (!/^\s*\{/.test(text) || !/"kind"\s*:\s*"(?:lesson|exercise)"/.test(text)) return undefined;
  if (text.length > MOST_INFLATED_BYTES) {
    throw new LinkError(`This lesson or exercise is larger than the limit of ${MOST_INFLATED_BYTES / 2 ** 20} MB.`);
  }
  let handout: unknown;
  try {
    handout = JSON.parse(text);
  } catch {
    throw new LinkError("This lesson or exercise is cut off or damaged. Ask the sender for it again.");
  }
  if (!isNestedWithin(handout, DEEPEST_NESTING)) throw new LinkError("This lesson or exercise is nested too deeply.");
  return isRecord(handout) && "kind" in handout ? { handout, view: {} } : undefined;
}
