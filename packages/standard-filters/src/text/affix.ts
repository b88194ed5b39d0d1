import { defineFilter } from "@decant/core";

export const append = defineFilter({
  name: "append",
  description: "Adds text to the end.",
  example: ["{{ 'tea' | append: 'pot' }}", "teapot"],
  input: "string",
  parameters: [{ name: "suffix", type: "string" }],
  returns: "string",
  sharesInput: true,
  safety: "preserves",
  apply: (text, suffix) => text + suffix,
});

export const prepend = defineFilter({
  name: "prepend",
  description: "Adds text to the start.",
  example: ["{{ 'pot' | prepend: 'tea' }}", "teapot"],
  input: "string",
  parameters: [{ name: "prefix", type: "string" }],
  returns: "string",
  sharesInput: true,
  safety: "preserves",
  apply: (text, prefix) => prefix + text,
});
