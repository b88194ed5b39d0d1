import { isSettings, listIn, type Settings, sectionIn } from "../values/settings.js";
import { globSource } from "./glob.js";
import { merged } from "./merge.js";
import type { Site } from "./site.js";

interface Rule {
  readonly values: Settings;
  readonly type: string | undefined;
  /** The length of the scope's path. A longer one takes precedence. */
  readonly specificity: number;
  covers(path: string): boolean;
}

/** The front matter that the setting `defaults` gives to files. */
export class Defaults {
  readonly #rules: readonly Rule[];

  constructor(site: Site) {
    const container = site.setting("collections_dir");
    this.#rules = listIn(site.config, "defaults").flatMap((entry) => {
      if (isSettings(entry) && isSettings(entry.values))
        return rule(sectionIn(entry, "scope"), entry.values, container);
      site.warn("An entry of the setting 'defaults' has no 'values', and is left out");
      return [];
    });
  }

  /** `type` is `pages`, the label of a collection, or nothing for a static file outside one. */
  of(path: string, type: string | undefined): Settings {
    let values: Settings = {};
    let leader: Rule | undefined;
    for (const each of this.#rules) {
      if ((each.type !== undefined && each.type !== type) || !each.covers(path.replace(/^\//, ""))) continue;
      const leads = !leader || precedes(each, leader);
      values = leads ? merged(values, each.values) : merged(each.values, values);
      if (leads) leader = each;
    }
    return values;
  }
}

function rule(scope: Settings, values: Settings, container: string): Rule {
  const given = typeof scope.path === "string" ? scope.path : "";
  const path = container && given.startsWith(`${container}/`) ? given.slice(container.length + 1) : given;
  const glob = path.includes("*") ? new RegExp(`^${globSource(path, "names")}`) : undefined;
  return {
    values,
    type: "type" in scope ? String(scope.type).replace(/^(?:page|post|draft)$/, "$&s") : undefined,
    specificity: given.replace(/^\//, "").length,
    covers: (candidate) => glob?.test(candidate) ?? candidate.startsWith(path),
  };
}

function precedes(later: Rule, earlier: Rule): boolean {
  if (later.specificity !== earlier.specificity) return later.specificity > earlier.specificity;
  return later.type !== undefined || earlier.type === undefined;
}
