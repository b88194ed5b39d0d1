// The package's main entry loads the names of all countries in all languages.
import countries from "i18n-iso-countries/index.js";
import { type CountryCode, getCountries, parsePhoneNumberFromString } from "libphonenumber-js";
import { invalid, quoted } from "../operands.js";

export function internationalNumber(text: string, country: string): string {
  const digits = text.replace(/\D/g, "");
  if (digits === "") return "";
  if (country === "" || text.trimStart().startsWith("+")) return `+${digits}`;
  return parsePhoneNumberFromString(digits, countryCode(country))?.number ?? digits;
}

function countryCode(name: string): CountryCode {
  const wanted = name.trim().toUpperCase();
  const english = new Intl.DisplayNames("en", { type: "region" });
  const code = getCountries().find((known) =>
    [known, countries.alpha2ToAlpha3(known), english.of(known)?.toUpperCase()].includes(wanted),
  );
  if (!code) throw invalid(`Unknown country ${quoted(name)}`);
  return code;
}
