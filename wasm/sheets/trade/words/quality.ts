// The words for defects, yields and inspection stations, which several models share.
import type { Field } from "../../../engine/description.js";
import { type Cell, trimmed } from "../../sheet.js";
import { COUNT, extra, SHARE, type Word } from "./common.js";

const BAD =
  "(?:defectives?|defects?|rejects?|rejected|rejections?|nonconforming|non conforming|nonconformities|ncs?|failed|fails?|failures?|faulty|bad|ng|nok|not ok|fallout|fehler|fehlerhaft|n ?io|defectuosos?|defectueux|rechazos?)";
const SCRAP = "(?:scrap|scrapped|waste|spoilage|ausschuss|rebuts?|merma)";
export const SEEN =
  "(?:inspected|inspections?|tested|checked|sampled|examined|audited|gepruft|controlees?|inspeccionad[ao]s)";
const counted = (what: string) => `(?:${COUNT} )*${what}(?: ${COUNT})*(?: found)?`;

export const COUNT_EXTRAS = [
  extra("inspected", "integer", "Units inspected"),
  extra("defective", "integer", "Units defective"),
  extra("scrapped", "integer", "Units scrapped"),
  extra("reworked", "integer", "Units reworked"),
  extra("good", "integer", "Units good"),
  extra("result", "text", "Pass or fail"),
  extra("defectType", "text", "Kind of defect"),
];
export const QUALITY_WORDS: Word[] = [
  ["yield", "fpy|ftt|fty|ftq|rft|(?:first (?:pass|time) (?:yield|through|quality)|right first time)(?: fpy| rate)?"],
  [
    "yield",
    `(?:\\w+ )?yield(?: ${SHARE})?|(?:pass|good|acceptance|quality|ok|conformance) ${SHARE}|ausbeute|rendement|rendimiento`,
  ],
  [
    "defectRate",
    `(?:\\w+ )?${BAD} ?${SHARE}|${SHARE} ${BAD}|d?ppm|dpmo|${BAD} per (?:\\d+|hundred|thousand|million)|taux de defauts?`,
  ],
  ["defectRate", `(?:\\w+ )?(?:${SCRAP}|loss) ?${SHARE}|${SHARE} ${SCRAP}|yield loss|taux de rebuts?`],
  ["inspected", `${counted(SEEN)}|sample(?: size| quantity)?|samples|stichprobe(?:numfang)?|prufmenge|n`],
  [
    "inspected",
    `${counted("(?:produced|processed|started|input|in|made|built|received|run|production|gefertigt)")}|total(?: ${COUNT})?|(?:lot|batch) (?:size|quantity)`,
  ],
  ["defective", counted(BAD)],
  ["scrapped", counted(`(?:(?:component|operation|assembly) )?${SCRAP}`)],
  ["reworked", counted("(?:rework|reworked|repaired|nacharbeit)")],
  ["good", `${counted("(?:good|ok|pass|passed|accepted|conforming|out|gut|io)")}|gutmenge`],
  [
    "result",
    "(?:(?:inspection|test) )?(?:result|status|outcome|verdict|disposition|judge?ment|ergebnis)|pass fail|ok (?:ng|nok)",
  ],
  ["defectType", `(?:${BAD}|${SCRAP}) (?:type|code|reason|category|mode|description)|fehlerart`],
];
export const INSPECTION_COST: Word = [
  "inspectionCost",
  "(?:inspection|test|testing|check|checking|qc|qa|appraisal) (?:cost|price)s?|cost (?:to |per )?(?:inspect|inspection|test|check)|prufkosten",
];
/** A bare "rework rate" is left out: it is as often a share of all units as of the rejects. */
export const STATION_WORDS: Word[] = [
  ["falseAccept", "(?:miss|escape|slip|false (?:accept|pass|negative))(?:ance)?s?(?: rate)?|beta(?: risk)?"],
  ["falseReject", "false (?:reject|alarm|call|positive|fail)(?:ion)?s?(?: rate)?|alpha(?: risk)?"],
  [
    "detectionRate",
    "(?:detection|catch|capture) rate|(?:inspection|test|detection) (?:effectiveness|efficiency|coverage)|(?:fault )?coverage|probability detection",
  ],
  ["reworkCost", "(?:rework|repair|touch up) costs?|cost (?:to |per )?(?:rework|repair)|nacharbeitskosten"],
  ["reworkShare", `(?:reworkable|repairable)(?: ${SHARE}| rejects)?|(?:rework|repair) (?:yield|success(?: rate)?)`],
  [
    "inspectionFixedCost",
    "(?:annual |yearly |monthly )?(?:(?:inspection|test) )?(?:station|tester|fixture) (?:fixed )?costs?|(?:inspection|test) fixed costs?|fixed (?:inspection|test|station) costs?",
  ],
];
export const DETECTION_RATE = extra("detectionRate", "probability", "Defects caught");

/** Rates that are nearly always small, so that a 0.65 among them is more likely a percentage than 65%. */
export const isRare = ({ key }: Field): boolean =>
  /^(?:defectRate|falseReject|maxOutgoingDefectRate|acceptableQuality|rejectableQuality)$/.test(key);

/** Whether a unit failed, or undefined if the cell says neither. */
export function verdictOf(cell: Cell): boolean | undefined {
  const word = trimmed(cell).toLowerCase();
  if (
    /^(?:fail(?:ed)?|f|ng|nok|not ok|n\.?i\.?o\.?|reject(?:ed)?|bad|defect(?:ive)?|scrap(?:ped)?|rework(?:ed)?|no.?go)$/.test(
      word,
    )
  )
    return true;
  return /^(?:pass(?:ed)?|p|ok|i\.?o\.?|accept(?:ed)?|good|go)$/.test(word) ? false : undefined;
}
