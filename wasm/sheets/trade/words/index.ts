// What the trade calls its columns, and the columns that it keeps in place of a table's own: a yield for a defect
// rate, counts for a rate, a parent for a flow. Those are read like fields, and then turned into the table's fields.

import type { Field } from "../../../engine/description.js";
import { FLOWS, OPERATIONS, PRODUCTS } from "./assembly-network.js";
import { DOWNTIME, LOTS } from "./batch-sampling.js";
import { CLUTTER, type Trade } from "./common.js";
import { FAILURES } from "./cost-of-quality.js";
import { MACHINES } from "./serial-line.js";

/** By the key of the table, or of the log. */
const TRADES: Record<string, Trade> = {
  operations: OPERATIONS,
  flows: FLOWS,
  products: PRODUCTS,
  machines: MACHINES,
  failures: FAILURES,
  downtime: DOWNTIME,
  lots: LOTS,
};
const ANY_TABLE: Trade = { extras: [], words: [CLUTTER] };

export const tradeOf = ({ key }: Field): Trade => TRADES[key] ?? ANY_TABLE;
