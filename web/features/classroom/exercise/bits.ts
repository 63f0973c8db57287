// Numbers and texts as a run of base-32 symbols, five bits to each.

/** Crockford's alphabet, which has no letter that looks like a digit, and survives a change of case. */
const SYMBOLS = "0123456789ABCDEFGHJKMNPQRSTVWXYZ";
/** A decimal number is spelled in these, four bits to each. The last ends it. */
const NUMERALS = "0123456789.-e+ ";

export class BitWriter {
  private bits = "";

  put(value: number, width: number): this {
    this.bits += value.toString(2).padStart(width, "0");
    return this;
  }

  /** A whole number of any size, in groups of four bits that each say whether another follows. */
  count(value: number): this {
    const rest = Math.floor(value / 16);
    this.put(rest > 0 ? 1 : 0, 1).put(value % 16, 4);
    return rest > 0 ? this.count(rest) : this;
  }

  decimal(value: number): this {
    for (const numeral of `${value} `) this.put(NUMERALS.indexOf(numeral), 4);
    return this;
  }

  text(text: string): this {
    const bytes = new TextEncoder().encode(text);
    this.count(bytes.length);
    for (const byte of bytes) this.put(byte, 8);
    return this;
  }

  symbols(): string {
    return this.bits.replace(/.{1,5}/g, (five) => SYMBOLS.charAt(Number.parseInt(five.padEnd(5, "0"), 2)));
  }
}

/** Throws `RangeError` on reading past the end, or on what the writer cannot have written. */
export class BitReader {
  private at = 0;

  constructor(private readonly symbols: string) {}

  take(width: number): number {
    let value = 0;
    for (const end = this.at + width; this.at < end; this.at++) {
      const symbol = SYMBOLS.indexOf(this.symbols[Math.floor(this.at / 5)] ?? "?");
      if (symbol < 0) throw new RangeError("The code ends too soon.");
      value = 2 * value + ((symbol >> (4 - (this.at % 5))) & 1);
    }
    return value;
  }

  count(): number {
    for (let value = 0, weight = 1; weight < 2 ** 36; weight *= 16) {
      const continues = this.take(1);
      value += weight * this.take(4);
      if (!continues) return value;
    }
    throw new RangeError("A count is too large.");
  }

  decimal(): number {
    let text = "";
    while (!text.endsWith(" ") && text.length < 30) text += NUMERALS[this.take(4)] ?? "?";
    const value = text.length > 1 && text.endsWith(" ") ? Number(text) : Number.NaN;
    if (!Number.isFinite(value)) throw new RangeError("A number is misspelled.");
    return value;
  }

  text(mostBytes: number): string {
    const length = this.count();
    if (length > mostBytes) throw new RangeError("A text is too long.");
    return new TextDecoder().decode(Uint8Array.from({ length }, () => this.take(8)));
  }
}
