import type { Context } from "@decant/core";
import { escapeHtml, memoize } from "@decant/core/values";
import { currencySymbol } from "../store/read-store.js";
import { compareNames } from "../store/sorting.js";
import { TextDrop } from "../values/text-drop.js";

/** The key is a locale, a type and a code, with spaces between them. */
const displayName = memoize((key) => {
  const [locale, type, code = ""] = key.split(" ");
  return new Intl.DisplayNames(locale, { type: type as Intl.DisplayNamesType }).of(code) ?? code;
}, 2000);

/** It prints as its code. */
export class LocaleDrop extends TextDrop {
  readonly root_url: string;
  readonly #shownIn: string;

  constructor(
    readonly iso_code: string,
    readonly primary: boolean,
    shownIn: string,
  ) {
    super();
    this.root_url = primary ? "/" : `/${iso_code.toLowerCase()}`;
    this.#shownIn = shownIn;
  }

  get name(): string {
    return displayName(`${this.#shownIn} language ${this.iso_code}`);
  }

  get endonym_name(): string {
    return displayName(`${this.iso_code} language ${this.iso_code}`);
  }

  override valueOf(): string {
    return this.iso_code;
  }
}

class CurrencyDrop extends TextDrop {
  readonly symbol: string;
  readonly name: string;

  constructor(readonly iso_code: string) {
    super();
    this.symbol = currencySymbol(iso_code);
    this.name = displayName(`en currency ${iso_code}`);
  }

  override valueOf(): string {
    return this.iso_code;
  }
}

export const currencyDrop: (code: string) => object = memoize((code) => new CurrencyDrop(code));

export const MARKET = { id: 1, handle: "main" };

/** It prints as its name. The store has one market, with one currency. */
export class CountryDrop extends TextDrop {
  readonly name: string;
  readonly unit_system: string;
  readonly market = MARKET;
  readonly "popular?" = false;

  constructor(
    readonly iso_code: string,
    shownIn: string,
    readonly currency?: object,
    readonly available_languages?: readonly LocaleDrop[],
  ) {
    super();
    this.name = displayName(`${shownIn} region ${iso_code}`);
    this.unit_system = ["US", "LR", "MM"].includes(iso_code) ? "imperial" : "metric";
  }

  override valueOf(): string {
    return this.name;
  }
}

/** Codes that name a group, a former state or a private use, and no country of today. */
const NO_COUNTRY = /^(?:AN|BU|CS|DD|DY|EU|EZ|FX|HV|NH|Q[O-Z]|RH|SU|TP|UK|UN|VD|X[^K]|YD|YU|ZR|ZZ)$/;

let allCountries: readonly string[] | undefined;

export function allCountryCodes(): readonly string[] {
  const letters = [..."ABCDEFGHIJKLMNOPQRSTUVWXYZ"];
  if (!allCountries) {
    const names = new Intl.DisplayNames("en", { type: "region", fallback: "none" });
    allCountries = letters
      .flatMap((first) => letters.map((second) => first + second))
      .filter((code) => !NO_COUNTRY.test(code) && names.of(code));
  }
  return allCountries;
}

export function countryCodeOf(englishName: string): string | undefined {
  return allCountryCodes().find((code) => displayName(`en region ${code}`) === englishName);
}

/** The `option` elements for an address form. No country has provinces. */
export function countryOptions(codes: readonly string[], locale: string, context: Context): string {
  const name = (code: string, language: string): string =>
    escapeHtml(displayName(`${language} region ${code}`), context);
  return codes
    .map((code) => [name(code, "en"), name(code, locale)] as const)
    .sort(([, one], [, other]) => compareNames(one, other))
    .map(([value, label]) => `<option value="${value}" data-provinces="[]">${label}</option>`)
    .join("\n");
}
