import type { Span } from "@decant/core";
import { defineCheck } from "../check.js";
import type { Project } from "../project/project.js";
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
    for (const catalog of translations.catalogs(file) ?? []) {
      for (const { home, key, span, message } of catalog.isDefault ? [] : mismatchesOf(catalog, project))
        if (home === catalog && !translations.isOptional(key)) report(span, message);
    }
  },
});

interface Mismatch {
  readonly home: Catalog;
  readonly key: string;
  readonly span: Span;
  readonly message: string;
}

const mismatchesByLocale = (): Map<string, Mismatch[]> => new Map();

/** Those of all the files of the catalog's locale. */
function mismatchesOf({ owner, audience, locale }: Catalog, project: Project): Mismatch[] {
  const known = project.derive(mismatchesByLocale);
  const id = `${audience} ${locale} ${owner}`;
  if (!known.has(id)) {
    const family = catalogsOf(project)?.filter((each) => each.owner === owner && each.audience === audience) ?? [];
    const own = family.filter((each) => each.locale === locale && !each.isDefault);
    known.set(
      id,
      compare(
        own,
        family.filter(({ isDefault }) => isDefault),
      ),
    );
  }
  return known.get(id) as Mismatch[];
}

function compare(own: readonly Catalog[], defaults: readonly Catalog[]): Mismatch[] {
  if (!defaults[0]) return [];
  const wanted = new Set(defaults.flatMap((each) => [...textsOf(each).keys()]));
  const missing = new Set(wanted);
  const mismatches: Mismatch[] = [];
  for (const home of own) {
    for (const [key, span] of textsOf(home)) {
      missing.delete(key);
      if (wanted.has(key)) continue;
      const message = `The default locale, ${defaults[0].locale}, has no translation for '${key}'.`;
      mismatches.push({ home, key, span, message });
    }
  }
  for (const key of missing) {
    const { home, span } = placeFor(key, own);
    mismatches.push({ home, key, span, message: `The translation for '${key}' is missing in ${home.locale}.` });
  }
  return mismatches;
}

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
