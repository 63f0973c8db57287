import { closeDialog, showDialog } from "../../kit/ui/dialog.js";
import { readHandout } from "../../state/read-handout.js";
import { go } from "../../state/router.js";
import { codesIn, handoutIn } from "./arrivals.js";
import { takeCodes } from "./marks/intake.js";
import ShelfDialog from "./shelf-dialog.js";

/** Opens texts that hold a lesson, an exercise or hand-in codes. False if they hold none of them. Throws `LinkError`. */
export function takeForClass(texts: string[]): boolean {
  if (codesIn(...texts).some(({ fault }) => !fault)) {
    const problem = takeCodes(texts);
    if (problem) showDialog(<ShelfDialog problem={problem} />);
    return true;
  }
  const link = handoutIn(...texts);
  if (!link) return false;
  // Checked first, so that a bad one leaves the open case where it is.
  readHandout(link.handout);
  go(link);
  closeDialog();
  return true;
}
