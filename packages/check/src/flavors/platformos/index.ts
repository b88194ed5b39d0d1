import { environment } from "@decant/core";
import { platformos } from "@decant/platformos";
import { faultAt } from "../../data/fields.js";
import { scalarAt, textsAt } from "../../data/tree.js";
import { readYaml } from "../../data/yaml.js";
import type { Conventions, Flavor } from "../../flavor.js";
import type { Files } from "../../project/files.js";
import { withLooseTemplates } from "../loose-templates.js";
import { settingsText } from "../settings.js";
import { App, dataOf, placeOf, typeOf } from "./app.js";
import { graphqlCheck } from "./checks/graphql-check.js";
import { graphqlVariablesCheck } from "./checks/graphql-variables-check.js";
import { invalidHashAssignTarget } from "./checks/invalid-hash-assign-target.js";
import { metadataParamsCheck } from "./checks/metadata-params-check.js";
import { isEntryPoint } from "./entry-points.js";
import { frontMatterFaults } from "./front-matter.js";
import { QUERY_TAGS } from "./markup.js";
import { MANIFEST } from "./modules.js";
import { referencesOf } from "./references.js";
import { translationsOf } from "./translations.js";
import { globalShapes, values } from "./values.js";

const OLDER_GLOBALS = `current_full_path current_path current_url current_user flash form_authenticity_token forms page
  params platform_context`.split(/\s+/);

export const platformosFlavor: Flavor = {
  name: "platformos",
  checks: [graphqlCheck, graphqlVariablesCheck, invalidHashAssignTarget, metadataParamsCheck],
  open,
};

function open(files: Files): Conventions {
  const app = new App(files);
  const config = readYaml(settingsText(files, "app/config.yml", "marketplace_builder/config.yml") ?? "").root;
  const stringInterpolation = scalarAt(config, "string_interpolation") === true;
  const older = scalarAt(config, "liquid_add_old_variables") === true ? OLDER_GLOBALS : [];
  return withLooseTemplates(files.paths, {
    environment: environment().use(platformos({ stringInterpolation })),
    typeOf,
    partialName(path) {
      const place = placeOf(path);
      return place?.kind === "partial" ? place.name : undefined;
    },
    // The theme's search paths hold Liquid, so only a running app knows them.
    partialPaths: (name, tag) => (tag.name === "theme_render_rc" ? undefined : app.candidates(name, "partial")),
    isEntryPoint: (path, project) => isEntryPoint(path, project, textsAt(config, "theme_search_paths")),
    // `include_form` passes its arguments to a form.
    globals: (file) =>
      placeOf(file.path)?.kind === "form" ? undefined : new Set([...globalShapes(file).keys(), ...older]),
    docTypes: new Set(["array", "date", "hash", "time"]),
    namesFor: (tag) => app.namesOf(QUERY_TAGS.has(tag) ? "graphql" : tag.endsWith("_form") ? "form" : "partial"),
    data: dataOf,
    dataFaults(file, project) {
      if (file.type === "liquid") return frontMatterFaults(file, project, app);
      const root = MANIFEST.test(file.path) ? dataOf(file)?.root : undefined;
      return root && root.kind !== "hash" ? [faultAt(root, "Expected keys with values.")] : [];
    },
    references: (file) => referencesOf(file, app),
    translations: translationsOf(app),
    values,
  });
}
