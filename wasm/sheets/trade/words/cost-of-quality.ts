// The words of a failure mode and effects analysis.
import { CLUTTER, extra, SHARE, type Trade } from "./common.js";

const RANK = "(?: (?:rank|ranking|rating|score|index))?";
export const FAILURES: Trade = {
  extras: [
    extra("occurrence", "integer", "Occurrence rank"),
    extra("detection", "integer", "Detection rank"),
    extra("step", "text", "Process step"),
    extra("cause", "text", "Cause"),
    extra("control", "text", "Detection control"),
    extra("effect", "text", "Effect"),
    extra("severity", "text", "Severity rank"),
  ],
  words: [
    ["name", "(?:potential )?(?:failure|defect)(?: modes?| type)?(?: s)?(?: fm)?|fehlerart|mode de defaillance"],
    ["occurrence", `(?:occurr?ence|occur|occ|o|likelihood|frequency|auftreten)${RANK}(?: o)?`],
    ["detection", `(?:detection|detectability|detect|det|d|entdeckung)${RANK}(?: d)?`],
    ["severity", `(?:severity|sev|s|bedeutung)${RANK}(?: s)?`],
    ["cause", "(?:potential |root |failure )*(?:causes?|mechanisms?)(?: .*)?|(?:fehler)?ursache"],
    ["effect", "(?:potential |failure )*effects?(?: .*)?|(?:fehler)?folge"],
    ["control", "(?:current )?(?:process |design )?(?:detection (?:controls?|methods?)|controls? detection)(?: dc)?"],
    ["control", "(?:current )?(?:process |design )?controls?"],
    ["step", "(?:process )?(?:step|function|item|operation)(?: (?:step|function|input|name))*|process"],
    ["probability", `(?:occurrence|failure|defect) (?:probability|${SHARE})`],
    CLUTTER,
  ],
};
