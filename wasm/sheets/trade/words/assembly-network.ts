// The words of bills of materials, and of lists of operations and products.
import { CLUTTER, COUNT, DESCRIPTION, extra, ID, PART, type Trade, type Word } from "./common.js";
import { COUNT_EXTRAS, DETECTION_RATE, INSPECTION_COST, QUALITY_WORDS, STATION_WORDS } from "./quality.js";

const PARENT =
  "(?:parent|assembly|(?:next )?higher (?:level )?assembly|next assembly|nha|father|baugruppe|oberteil|ensemble|header)";
const QUANTITY: Word = [
  "quantity",
  `(?:(?:component|bom|required|unit|usage) )?(?:quantity|usage|menge|anzahl|quantite|qte|cantidad)(?: per| required| used| needed)?(?: ${PARENT})?|qpa|qps|qp|uses|${COUNT} (?:required|used|needed|per ${PARENT})|count|amount|units`,
];
const GOES_INTO = `${PARENT}(?: ${PART}| operation| assembly)?(?: ${ID}| name| pn)?|(?:goes |go |built |assembled )?into|used (?:in|on|by|for)|where used|feeds(?: into)?|part of|belongs to|next (?:operation|step|process)|successor|to|geht in`;

export const OPERATIONS: Trade = {
  extras: [
    extra("yield", "probability", "Yield"),
    ...COUNT_EXTRAS,
    DETECTION_RATE,
    extra("partNumber", "text", "Part number"),
    extra("description", "text", "Description"),
    extra("level", "text", "Level or outline number"),
    extra("goesInto", "text", "Goes into"),
    extra("parentDescription", "text", "Description of the parent"),
    extra("quantity", "number", "Quantity in its parent"),
    extra("totalQuantity", "number", "Quantity in the whole product"),
  ],
  words: [
    ["totalQuantity", "(?:total|extended|ext|cumulative|overall) quantity|gesamtmenge"],
    ...QUALITY_WORDS,
    INSPECTION_COST,
    ...STATION_WORDS,
    ["salvageValue", "(?:salvage|scrap|residual|recovery) (?:value|price|credit)|salvage"],
    ["unitCost", "value added|(?:added|own|operation|process|assembly) cost"],
    [
      "unitCost",
      `(?:(?:unit|piece|purchase|${PART}) )?(?:cost|price)s?|(?:stuck|einzel)?(?:kosten|preis)|cout|prix|cost[eo]|precio`,
    ],
    [
      "level",
      "(?:(?:bom|explosion|structure|indent|indenture|item) )?(?:level|lvl|lev|lv)|depth|indent|outline(?: number)?|wbs|ebene|stufe|niveau|nivel",
    ],
    ["parentDescription", `${PARENT}(?: ${PART})? (?:description|text|title)`],
    ["goesInto", GOES_INTO],
    ["partNumber", `(?!item )${PART} ?${ID}|p ?n|sku|sachnummer`],
    ["partNumber", `item ${ID}|(?:operation|drawing|step) ${ID}|code|reference`],
    [
      "name",
      `${PART}(?: ${PART})?(?: name)?|(?:process(?: step)?|step|stage|station|workstation|work cent(?:er|re)|activity|task|vorgang|arbeitsgang)(?: name)?|from`,
    ],
    ["description", DESCRIPTION],
    QUANTITY,
    CLUTTER,
  ],
};

export const FLOWS: Trade = {
  extras: [],
  words: [["to", GOES_INTO], ["from", `${PART}(?: ${PART})?(?: ${ID}| name)?|predecessor`], QUANTITY, CLUTTER],
};

export const PRODUCTS: Trade = {
  extras: [],
  words: [
    ["operation", "(?:finished |end )?(?:product|item|part)(?: name)?"],
    ["externalFailureCost", "(?:warranty|escape|field failure|return|claim) cost"],
    ["volume", "(?:annual |yearly |monthly |weekly |daily )?(?:volume|demand|units|quantity)(?: shipped)?"],
    CLUTTER,
  ],
};
