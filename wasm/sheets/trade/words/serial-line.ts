// The words of routings.
import { CLUTTER, DESCRIPTION, extra, ID, type Trade } from "./common.js";
import { COUNT_EXTRAS, DETECTION_RATE, INSPECTION_COST, QUALITY_WORDS, SEEN, STATION_WORDS } from "./quality.js";

const INSPECTING = "(?:inspection|test|testing|check|checking|qc|qa|pruf)";
const OUTPUT =
  "(?:(?:units|parts|output|jobs|boards|cycles|quantity|stuck|stk)(?: per| pro)?(?: hour| h| hr| min| minute| shift| day| stunde)|[upj]ph|throughput|capacity|speed|(?:(?:run|production|output|line) )?rate|output|leistung)";
export const MACHINES: Trade = {
  extras: [
    extra("defectRate", "probability", "Scrap or defect rate"),
    ...COUNT_EXTRAS,
    DETECTION_RATE,
    extra("processDeviation", "number", "Standard deviation of the process time", "{time}"),
    extra("processRate", "number", "Units made per time", "units/{time}"),
    extra("inspectionRate", "number", "Units inspected per time", "units/{time}"),
    extra("machineRate", "number", "Cost per time of work", "{currency}/{time}"),
    extra("baseQuantity", "number", "Units that the times are for"),
    extra("timeUnit", "text", "Unit of the row's times"),
    extra("sequence", "text", "Step number"),
    extra("description", "text", "Description"),
    extra("workCenter", "text", "Work centre"),
  ],
  words: [
    [
      "inspectionRate",
      `(?:inspections|tests|checks|units ${SEEN})(?: per)? (?:hour|h|hr|min|minute|shift|day)|${INSPECTING} (?:rate|speed|capacity|throughput)`,
    ],
    [
      "machineRate",
      "(?:machine|labou?r|cost|hourly|burden|shop|work cent(?:er|re))(?: hour(?:ly)?)? rate|(?:machine )?cost(?: per)? (?:hour|h|hr)|stundensatz",
    ],
    ...STATION_WORDS,
    [
      "count",
      "(?:number|quantity|count|parallel|anzahl) (?:machines|stations|servers|maschinen)|(?:machine|station) (?:count|quantity)|(?:machines|stations) in parallel|servers|parallel",
    ],
    ["inspectors", "(?:number|quantity|count) (?:inspectors|testers)|(?:inspector|tester) count|testers"],
    ["meanTimeToFailure", "mtbf|mttf|time (?:to|between) (?:failure|breakdown)s?"],
    ["meanTimeToRepair", "mttr|time to repair|repair time"],
    ["inspectionVariation", `${INSPECTING}(?: time)? (?:cv|cov|coefficient variation)`],
    ["processVariation", "(?:(?:cycle|process)(?: time)? )?(?:cv|cov|coefficient variation)"],
    ["processDeviation", "(?:(?:cycle|process)(?: time)? )?(?:sd|dev|stdev|deviation|sigma)"],
    ["inspectionTime", `${INSPECTING} ?(?:cycle )?(?:time|duration|zeit)|time to (?:inspect|test|check)`],
    [
      "processTime",
      "(?:(?:machine|ideal|unit) )?(?:cycle|run|running|process|processing|operation|operating|machining|piece|unit|service) ?time|c ?t|(?:zyklus|takt|stuck|bearbeitungs)zeit|temps de cycle|tiempo de ciclo",
    ],
    ["processTime", "machine ?(?:time|zeit)|time|duration|run|cycle|smv|sam"],
    ["processTime", "labou?r time|takt(?: time)?"],
    ["processRate", OUTPUT],
    ...QUALITY_WORDS,
    INSPECTION_COST,
    ["holdingCost", "(?:wip |inventory )?(?:holding|carrying|wip|inventory) cost"],
    ["processCost", "(?:(?:unit|piece|operation|processing|run|variable|conversion) )?costs?|(?:stuck)?kosten"],
    ["baseQuantity", "(?:base|basis|reference) quantity|basismenge|(?:units|parts) per cycle|cavities"],
    ["timeUnit", "(?:(?:run |cycle )?time )?(?:unit|uom|unit measure)|(?:zeit)?einheit"],
    [
      "sequence",
      `(?:operation|step|activity|routing) (?:${ID}|sequence)(?: ${ID})?|sequence(?: ${ID})?|vorgangsnummer|avo`,
    ],
    ["name", "(?:operation|process(?: step)?|step|stage|activity|task|vorgang|arbeitsgang|operacion)(?: name)?"],
    ["description", DESCRIPTION],
    [
      "workCenter",
      `(?:work ?cent(?:er|re)|work ?station|station|resource|equipment|asset|cell|wc|machine)(?: ${ID}| name| description)?|arbeitsplatz|maschine`,
    ],
    CLUTTER,
  ],
};
