import { titleOf } from "../shell/saved-cases.js";
import { currentCase } from "../state/open-case.js";
import { download } from "../ui/download.js";

export function saveCaseFile(): void {
  const theCase = currentCase.peek();
  if (theCase) download(titleOf(theCase), "json", `${JSON.stringify(theCase, null, 1)}\n`, "application/json");
}
