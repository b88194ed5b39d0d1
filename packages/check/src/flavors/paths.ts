// Paths inside a project, which have forward slashes on every system.

export function folderOf(path: string): string {
  return path.slice(0, Math.max(path.lastIndexOf("/"), 0));
}

/** Joins the parts, and resolves `.` and `..`. */
export function joined(...parts: string[]): string {
  const segments: string[] = [];
  for (const segment of parts.join("/").split("/")) {
    if (segment === ".." && segments.length > 0 && segments.at(-1) !== "..") segments.pop();
    else if (segment !== "" && segment !== ".") segments.push(segment);
  }
  return segments.join("/");
}

export function fileNameOf(path: string): string {
  return path.slice(path.lastIndexOf("/") + 1);
}

/** Whether a file belongs to a tool such as TypeScript, which has rules of its own for JSON and YAML. */
export function isOfTool(path: string): boolean {
  return /(?:^|\/)(?:\.|(?:[jt]sconfig|package|biome|deno|turbo)\b[^/]*$)/.test(path);
}
