import { extended } from "@decant/extended";
import { compiler, environment } from "@decant/liquid";
import { measure, type Task } from "./timing.js";

export interface FormattingCost {
  readonly name: string;
  /** Microseconds for all the rows. */
  readonly decant: number;
  readonly intl: number;
}

const ROWS = 10_000;
const SETTINGS = { locale: "de-DE", timeZone: "Europe/Berlin" };

/** A loop over a formatting filter, beside a plain loop over one `Intl` formatter that prints the same. */
export async function formatting(milliseconds: number): Promise<FormattingCost[]> {
  const { locale, timeZone } = SETTINGS;
  const env = environment()
    .use(extended(), compiler({ after: 0 }))
    .options({ ...SETTINGS, globals: { currency_code: "EUR" } })
    .build();

  async function cost<Row>(
    name: string,
    row: (index: number) => Row,
    format: (row: Row) => string,
  ): Promise<FormattingCost> {
    const rows = Array.from({ length: ROWS }, (_, index) => row(index));
    const template = env.parse(`{% for row in rows %}{{ row | ${name} }}\n{% endfor %}`);
    const decant: Task = { run: () => template.renderSync({ rows }) };
    const intl: Task = { run: () => rows.reduce((text, each) => `${text}${format(each)}\n`, "") };
    if (decant.run() !== intl.run()) throw new Error(`The ${name} filter does not print what Intl does`);
    const times = await measure(new Map(Object.entries({ decant, intl })), milliseconds);
    return { name, decant: times.get("decant") as number, intl: times.get("intl") as number };
  }

  const prices = new Intl.NumberFormat(locale, { style: "currency", currency: "EUR" });
  const times = new Intl.DateTimeFormat(locale, { dateStyle: "medium", timeStyle: "medium", timeZone });
  return [
    await cost("currency", (index) => index * 1.25 + 0.01, prices.format),
    await cost("datetime", (index) => new Date(Date.UTC(2026, 0, 1) + index * 3_607_000), times.format),
  ];
}
