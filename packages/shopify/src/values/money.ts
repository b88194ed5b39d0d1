/** For each placeholder of a money format: the mark between thousands, and that before decimals if it has any. */
const AMOUNTS: ReadonlyMap<string, readonly [group: string, decimal?: string]> = new Map([
  ["amount", [",", "."]],
  ["amount_no_decimals", [","]],
  ["amount_with_comma_separator", [".", ","]],
  ["amount_no_decimals_with_comma_separator", ["."]],
  ["amount_with_apostrophe_separator", ["'", "."]],
  ["amount_with_space_separator", [" ", ","]],
  ["amount_no_decimals_with_space_separator", [" "]],
  ["amount_with_period_and_space_separator", [" ", "."]],
]);

/** One of a shop's money formats, such as `${{amount}} USD`. It is HTML. */
export class MoneyFormat {
  /** Text and placeholders in turn. */
  readonly #parts: readonly string[];

  constructor(format: string) {
    this.#parts = format.split(/\{\{\s*(\w+)\s*\}\}/);
  }

  format(cents: number, keepsZeros = true): string {
    let html = "";
    for (const [index, part] of this.#parts.entries()) html += index % 2 === 0 ? part : amount(cents, part, keepsZeros);
    return html;
  }

  withoutCurrency(cents: number): string {
    return amount(cents, this.#parts[1] ?? "amount", true);
  }
}

function amount(cents: number, placeholder: string, keepsZeros: boolean): string {
  const [group, decimal] = AMOUNTS.get(placeholder) ?? [",", "."];
  const size = Math.round(Math.abs(cents));
  const digits = BigInt(decimal ? Math.floor(size / 100) : Math.round(size / 100)).toString();
  const whole =
    (cents < 0 && size > 0 ? "-" : "") + (digits.length > 3 ? digits.replace(/\B(?=(?:\d{3})+$)/g, group) : digits);
  return decimal && (keepsZeros || size % 100 !== 0) ? whole + decimal + String(size % 100).padStart(2, "0") : whole;
}

/** As APIs write a price: `19.50`. */
export function decimalAmount(cents: number): string {
  return (cents / 100).toFixed(2);
}
