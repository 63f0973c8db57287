import { LinkError } from "../../../wasm/case/link.js";
import type { Given } from "../../kit/files/given.js";
import { closeDialog } from "../../kit/ui/dialog.js";
import { notify } from "../../state/notices.js";
import { wordsIn } from "./arrivals.js";

/** Any other file that cannot be read is the importer's to report. */
const unlessHandout = (error: unknown): Promise<string> | string =>
  error instanceof LinkError ? Promise.reject(error) : "";

/** Hands these over to the classroom if they are meant for it, and says whether they were. */
export async function divertToClass(given: Given[]): Promise<boolean> {
  try {
    const texts = await Promise.all(given.map((each) => wordsIn(each, false).catch(unlessHandout)));
    const mayBe = texts.some((text) => /QH\d[-\u2010-\u2015]|\bhandout=|"kind"\s*:/i.test(text));
    return mayBe && (await import("./sorting.js")).takeForClass(texts);
  } catch (error) {
    if (!(error instanceof LinkError)) throw error;
    notify({ problem: true, text: error.message });
    closeDialog();
    return true;
  }
}
