import { defineFilter } from "@decant/core";

export const toMobileNumber = defineFilter({
  name: "to_mobile_number",
  description:
    "A phone number in the form of E.164. The country is an English name, or a code of two or three letters.",
  example: ["{{ '020 7946 0123' | to_mobile_number: 'GB' }}", "+442079460123"],
  input: "string",
  parameters: [{ name: "country", type: "string", default: "" }],
  returns: "string",
  apply: async (number, country, context) =>
    (await context.wait(import("./phone-numbers.js"))).internationalNumber(number, country),
});
