import { escapeForPattern } from "@decant/core/internal";

/** The source of a pattern for one of Ruby's globs. In the mode `names`, `*` and `?` stop at a slash. */
export function globSource(glob: string, mode: "names" | "paths"): string {
  const any = mode === "names" ? "[^/]" : ".";
  return glob.replace(/\*\*\/|\*+|\?|\[[!^]?[^\]\\]+\]|\{[^{}]*\}|\\?./gs, (token) => {
    if (token === "**/") return mode === "names" ? "(?:[^/]+/)*" : ".*/";
    if (token.startsWith("*")) return `${any}*`;
    if (token === "?") return any;
    if (token.length > 2 && token.startsWith("["))
      return isClass(token) ? token.replace(/^\[!/, "[^") : escapeForPattern(token);
    if (mode === "paths" || !/^\{.*\}$/s.test(token)) return escapeForPattern(token.replace(/^\\/, ""));
    const choices = token.slice(1, -1).split(",");
    return `(?:${choices.map((choice) => globSource(choice, mode)).join("|")})`;
  });
}

/** `[z-a]` is none. */
function isClass(token: string): boolean {
  return [...token.matchAll(/([^[])-([^\]])/g)].every(([, from = "", to = ""]) => from <= to);
}
