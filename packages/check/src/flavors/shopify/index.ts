import { environment } from "@decant/core";
import { shopify } from "@decant/shopify";
import type { Flavor } from "../../flavor.js";
import { withLooseTemplates } from "../loose-templates.js";
import { validBlockTarget } from "./checks/valid-block-target.js";
import { validSchema } from "./checks/valid-schema.js";
import { validSettingsKey } from "./checks/valid-settings-key.js";
import { jsonFaults } from "./json-faults.js";
import { DOC_TYPES, globalNames, globalShapes } from "./objects.js";
import { namesFor, referencesOf } from "./references.js";
import { dataOf, isBlock, isSnippet, typeOf } from "./theme.js";
import { translationsOf } from "./translations.js";

export const shopifyFlavor: Flavor = {
  name: "shopify",
  checks: [validSchema, validSettingsKey, validBlockTarget],
  open: ({ paths }) =>
    withLooseTemplates(paths, {
      environment: environment().use(shopify()),
      typeOf,
      partialName: (path) => (isSnippet(path) || isBlock(path) ? /\/(.+)\.liquid$/.exec(path)?.[1] : undefined),
      // The tags for sections and blocks give whole paths.
      partialPaths: (name) => [
        /^\w+\/.*\.liquid$/.test(name) ? name : `snippets/${name.replace(/\.liquid$/, "")}.liquid`,
      ],
      // A merchant can add a block in the editor.
      isEntryPoint: isBlock,
      globals: globalNames,
      docTypes: DOC_TYPES,
      namesFor: (tag) => namesFor(tag, paths),
      data: dataOf,
      dataFaults: jsonFaults,
      references: (file) => referencesOf(file, paths),
      translations: translationsOf(paths),
      values: { globals: globalShapes },
    }),
};
