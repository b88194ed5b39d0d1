import type { Check } from "../check.js";
import { deprecatedFilter } from "./deprecated-filter.js";
import { deprecatedTag } from "./deprecated-tag.js";
import { duplicateFunctionArguments } from "./duplicate-function-arguments.js";
import { duplicateRenderPartialArguments } from "./duplicate-render-partial-arguments.js";
import { filterArity } from "./filter-arity.js";
import { imgWidthAndHeight } from "./img-width-and-height.js";
import { jsonSyntaxError } from "./json-syntax-error.js";
import { liquidHtmlSyntaxError } from "./liquid-html-syntax-error.js";
import { matchingTranslations } from "./matching-translations.js";
import { missingAsset } from "./missing-asset.js";
import { missingLayout } from "./missing-layout.js";
import { missingPartial } from "./missing-partial.js";
import { missingRenderPartialArguments } from "./missing-render-partial-arguments.js";
import { orphanedPartial } from "./orphaned-partial.js";
import { parserBlockingScript } from "./parser-blocking-script.js";
import { translationKeyExists } from "./translation-key-exists.js";
import { unclosedHtmlElement } from "./unclosed-html-element.js";
import { undefinedObject } from "./undefined-object.js";
import { uniqueDocParamNames } from "./unique-doc-param-names.js";
import { unknownFilter } from "./unknown-filter.js";
import { unknownProperty } from "./unknown-property.js";
import { unrecognizedRenderPartialArguments } from "./unrecognized-render-partial-arguments.js";
import { unusedAssign } from "./unused-assign.js";
import { unusedDocParam } from "./unused-doc-param.js";
import { validDocParamTypes } from "./valid-doc-param-types.js";
import { validFilterArgumentTypes } from "./valid-filter-argument-types.js";
import { validFrontmatter } from "./valid-frontmatter.js";
import { validHtmlTranslation } from "./valid-html-translation.js";
import { validJson } from "./valid-json.js";
import { validRenderPartialArgumentTypes } from "./valid-render-partial-argument-types.js";
import { variableName } from "./variable-name.js";
import { yamlSyntaxError } from "./yaml-syntax-error.js";

/** The checks that every flavor has. A flavor brings the rest. */
export const CHECKS: readonly Check[] = [
  // Liquid
  deprecatedFilter,
  deprecatedTag,
  duplicateFunctionArguments,
  duplicateRenderPartialArguments,
  filterArity,
  liquidHtmlSyntaxError,
  missingPartial,
  missingRenderPartialArguments,
  orphanedPartial,
  undefinedObject,
  uniqueDocParamNames,
  unknownFilter,
  unrecognizedRenderPartialArguments,
  unusedAssign,
  unusedDocParam,
  validDocParamTypes,
  validFilterArgumentTypes,
  validRenderPartialArgumentTypes,
  variableName,

  // HTML
  imgWidthAndHeight,
  parserBlockingScript,
  unclosedHtmlElement,
  validHtmlTranslation,

  // Data
  jsonSyntaxError,
  validJson,
  yamlSyntaxError,
  validFrontmatter,
  matchingTranslations,
  translationKeyExists,
  missingAsset,
  missingLayout,
  unknownProperty,
];
