// Simple sums, such as 18000/12 or (3 + 4) * 2, by recursive descent. Nothing typed is ever run as code.
import type { NumberReading } from "./number.js";
import { tidied } from "./units.js";

class SumError extends Error {}

const LONGEST = 200;
/** A sign straight after a digit and an e belongs to an exponent. */
const OPERATOR = /([*/^()]|(?<!\de)[+-])/i;

export function readSum(text: string, readOperand: (text: string) => NumberReading): NumberReading {
  if (text.length > LONGEST) return { problem: `A sum may have at most ${LONGEST} characters.` };
  const plain = text
    .replace(/[×·]|(?<=[\d)] ?)x(?= ?[\d(])/g, "*")
    .replace(/÷/g, "/")
    .replace(/[−–]/g, "-");
  const tokens = plain.split(OPERATOR).flatMap((token) => token.trim() || []);
  const take = (...operators: string[]) => (operators.includes(tokens[0] ?? "") ? tokens.shift() : undefined);
  const unfinished = new SumError("This sum is not complete. Write it like =18000/12 or =(3+4)*2.");

  function operand(): number {
    if (take("(")) {
      const inner = sum();
      if (!take(")")) throw unfinished;
      return inner;
    }
    const token = tokens.shift();
    if (token === undefined || /^[-+*/^)]$/.test(token)) throw unfinished;
    const reading = readOperand(token);
    if ("problem" in reading) throw new SumError(reading.problem);
    return reading.value;
  }
  function signed(): number {
    const sign = take("+", "-");
    if (sign) return sign === "-" ? -signed() : signed();
    const base = operand();
    return take("^") ? base ** signed() : base;
  }
  function product(): number {
    let value = signed();
    for (let by = take("*", "/"); by; by = take("*", "/")) value = by === "*" ? value * signed() : value / signed();
    return value;
  }
  function sum(): number {
    let value = product();
    for (let by = take("+", "-"); by; by = take("+", "-")) value = by === "+" ? value + product() : value - product();
    return value;
  }

  try {
    const value = sum();
    if (tokens.length > 0) throw unfinished;
    if (!Number.isFinite(value)) return { problem: "This sum divides by zero, or is too large." };
    return { value: tidied(value) + 0 };
  } catch (error) {
    if (error instanceof SumError) return { problem: error.message };
    throw error;
  }
}
