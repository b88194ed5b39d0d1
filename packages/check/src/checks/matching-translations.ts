import type { Span } from "@decant/core";
import { defineCheck } from "../check.js";
import { type Catalog, catalogsOf, PLURAL_FORM } from "../resources/translations.js";

export const matchingTranslations = defineCheck({
  name: "MatchingTranslations",
  description: "A key that the default locale has and another lacks, or the reverse. Plural forms may differ.",
  severity: "error",
  types: ["json", "yaml"],
  options: {},
  run({ file, project, report }) {
    const { translations } = project.conventions;
    if (!translations?.paths.includes(file.path)) return;
    const all = catalogsOf(project) ?? [];
    for (const catalog of all.filter(({ path, isDefault }) => path === file.path && !isDefault)) {
      const family = all.filter(({ owner, audience }) => owner === catalog.owner && audience === catalog.audience);
      const defaults = family.filter(({ isDefault }) => isDefault);
      const siblings = family.filter(({ locale, isDefault }) => locale === catalog.locale && !isDefault);
      if (!defaults[0]) continue;
      const wanted = new Set(defaults.flatMap((each) => [...textsOf(each).keys()]));
      const given = new Set(siblings.flatMap((each) => [...textsOf(each).keys()]));
      for (const [key, span] of textsOf(catalog)) {
        if (!wanted.has(key) && !translations.isOptional(key))
          report(span, `The default locale, ${defaults[0].locale}, has no translation for '${key}'.`);
      }
      for (const key of wanted) {
        if (given.has(key) || translations.isOptional(key)) continue;
        const { home, span } = placeFor(key, siblings);
        if (home === catalog) report(span, `The translation for '${key}' is missing in ${catalog.locale}.`);
      }
    }
  },
});

/** The keys that hold a text. The forms of a plural count as the key above them. */
function textsOf({ entries }: Catalog): Map<string, Span> {
  const texts = new Map<string, Span>();
  for (const [key, { keySpan, value }] of entries) {
    const stem = key.replace(PLURAL_FORM, "");
    if (value.kind !== "hash") texts.set(stem, entries.get(stem)?.keySpan ?? keySpan);
  }
  return texts;
}

/** A locale can have several files. A missing key belongs under the nearest of its parents. */
function placeFor(key: string, catalogs: readonly Catalog[]): { home: Catalog; span: Span } {
  for (let end = key.lastIndexOf("."); end > 0; end = key.lastIndexOf(".", end - 1)) {
    for (const home of catalogs) {
      const parent = home.entries.get(key.slice(0, end));
      if (parent) return { home, span: parent.keySpan };
    }
  }
  const home = catalogs[0] as Catalog;
  return { home, span: home.span };
}
