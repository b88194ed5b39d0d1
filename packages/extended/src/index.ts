import { definePlugin, type Plugin } from "@decant/core";
import { extraFilters, type FormattingOptions } from "@decant/extra-filters";
import {
  type CacheOptions,
  cache,
  functions,
  inheritance,
  inlineIf,
  lambdas,
  literals,
  macros,
  notAndParentheses,
  outputComparisons,
  withTag,
  wordOperators,
} from "@decant/extra-syntax";
import { standard } from "@decant/liquid";
import { type TranslateOptions, translate } from "@decant/translate";

export interface ExtendedOptions {
  readonly formatting?: FormattingOptions;
  readonly translate?: TranslateOptions;
  readonly cache?: CacheOptions;
}

/** Standard Liquid with every extra but `negativeSlice` and `looseComparison`, which change what valid templates print. */
export function extended(options: ExtendedOptions = {}): Plugin {
  return definePlugin({
    name: "extended",
    plugins: [
      standard(),
      extraFilters(options.formatting),
      translate(options.translate),
      ...[notAndParentheses(), inlineIf(), literals(), lambdas(), outputComparisons(), wordOperators(), functions()],
      ...[withTag(), inheritance(), macros(), cache(options.cache)],
    ],
  });
}
