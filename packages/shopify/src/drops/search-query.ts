import type { Visit } from "./visit.js";

export const TYPES = ["article", "page", "product"];

const MOST_SUGGESTIONS = 10;

export function termsOf({ query }: Visit): string {
  return (query.get("q") ?? "").slice(0, 1000).trim();
}

export function typesIn(list: string | null, known: readonly string[], usual = known): readonly string[] {
  const asked = known.filter((type) => list?.split(",").includes(type));
  return asked.length > 0 ? asked : usual;
}

export function limitIn(given: string | null): number {
  return Math.min(Math.max(Number.parseInt(given ?? "", 10) || MOST_SUGGESTIONS, 1), MOST_SUGGESTIONS);
}
