import { warn } from "../report.js";
import { type ProjectFlags, type ProjectKind, projectKind } from "./project.js";

const KINDS: Record<ProjectKind, { readonly name: string; readonly flags: readonly (keyof ProjectFlags)[] }> = {
  jekyll: { name: "a Jekyll site", flags: ["config", "drafts", "future", "unpublished", "baseurl", "theme"] },
  shopify: { name: "a Shopify theme", flags: ["store"] },
  platformos: {
    name: "a platformOS app",
    flags: ["constant", "allowHttp", "environment", "database", "redis", "redisPrefix"],
  },
  liquid: { name: "Liquid pages", flags: ["config", "data", "autoEscape"] },
};

/** A flag for another kind of project often means that the folder is not taken for what its author meant. */
export function warnOfUnusedFlags(folder: string, flags: ProjectFlags): void {
  const kind = KINDS[projectKind(folder, flags)];
  for (const key of new Set(Object.values(KINDS).flatMap((each) => each.flags))) {
    if (!flags[key] || kind.flags.includes(key)) continue;
    const flag = `--${key.replace(/[A-Z]/g, "-$&").toLowerCase()}`;
    warn({ message: `${flag} has no effect, since ${folder} is read as ${kind.name}` });
  }
}
