import type { Given } from "../../kit/files/given.js";
import { wordsIn } from "./arrivals.js";

/** Hands these over to the classroom if they are meant for it, and says whether they were. */
export async function divertToClass(given: Given[]): Promise<boolean> {
  // A file that cannot be read is the importer's to report.
  const text = (await Promise.all(given.map((each) => wordsIn(each, false).catch(() => "")))).join("\n");
  const mayBe = /QH\d[-\u2010-\u2015]|\bhandout=|"kind"\s*:/i.test(text);
  return mayBe && (await import("./sorting.js")).takeForClass(text);
}
