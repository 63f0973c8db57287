// The words of downtime logs and lot histories.
import { CLUTTER, extra, ID, type Trade } from "./common.js";
import { COUNT_EXTRAS, QUALITY_WORDS } from "./quality.js";

const STOP = "(?:down ?time|down|failure|breakdown|stop|stoppage|outage|event|malfunction|fault|repair)";
export const DOWNTIME: Trade = {
  extras: [
    extra("start", "text", "Went down at"),
    extra("end", "text", "Running again at"),
    extra("date", "text", "Date"),
    extra("endDate", "text", "Date of running again"),
    extra("downtime", "number", "Time down", "{time}"),
    extra("uptime", "number", "Time up before it", "{time}"),
    extra("machine", "text", "Machine"),
  ],
  words: [
    [
      "uptime",
      "up ?time|ttf|tbf|time (?:to|between|since(?: last)?) (?:failure|breakdown)s?|(?:run|running|operating) ?time|run|laufzeit",
    ],
    [
      "downtime",
      `down ?time|ttr|time to repair|(?:${STOP} )?(?:duration|length)|repair(?: time)?|(?:time )?(?:down|lost)|lost time|(?:ausfall)?dauer|ausfallzeit`,
    ],
    [
      "start",
      `(?:${STOP} )?(?:start|started|begin|began|from)(?: (?:date ?)?time| at| timestamp)?|(?:failed|stopped|went down|down|broke down|reported) (?:at|on|since)|failed|stopped|(?:failure|breakdown)(?: time| timestamp)?|time failure|timestamp|date ?time|time|beginn|von`,
    ],
    [
      "end",
      `(?:${STOP} )?(?:end|ended|finish|finished|completed?|until|to)(?: (?:date ?)?time| at| timestamp)?|(?:repaired|restored|restart(?:ed)?|resumed|fixed|resolved|running(?: again)?|back (?:up|online|in service)|up)(?: at| on| time)?|ende|bis`,
    ],
    ["endDate", "(?:end|repair|restart|finish) date"],
    ["date", `(?:(?:start|${STOP}) )?date|datum`],
    ["machine", `(?:machine|equipment|asset|line|press|maschine|anlage)(?: ${ID}| name)?`],
    CLUTTER,
  ],
};

export const LOTS: Trade = {
  extras: [
    extra("defectRate", "probability", "Defect rate"),
    extra("yield", "probability", "Yield"),
    ...COUNT_EXTRAS.filter(({ key }) => key !== "result"),
  ],
  words: [...QUALITY_WORDS, CLUTTER],
};
