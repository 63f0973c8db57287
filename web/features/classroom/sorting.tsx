import { LinkError } from "../../../wasm/case/link.js";
import { closeDialog, showDialog } from "../../kit/ui/dialog.js";
import { notify } from "../../state/notices.js";
import { readHandout } from "../../state/read-handout.js";
import { go } from "../../state/router.js";
import { handoutIn } from "./arrivals.js";
import { findCodes } from "./exercise/code.js";
import { takeCodes } from "./marks/intake.js";
import ShelfDialog from "./shelf-dialog.js";

/** Opens a text that is a lesson, an exercise or hand-in codes. False if it is none of them. */
export function takeForClass(text: string): boolean {
  if (findCodes(text).some(({ fault }) => !fault)) {
    const problem = takeCodes(text);
    if (problem) showDialog(<ShelfDialog problem={problem} />);
    return true;
  }
  try {
    const link = handoutIn(text);
    if (!link) return false;
    // Checked first, so that a bad one leaves the open case where it is.
    readHandout(link.handout);
    go(link);
  } catch (error) {
    if (!(error instanceof LinkError)) throw error;
    notify({ problem: true, text: error.message });
  }
  closeDialog();
  return true;
}
