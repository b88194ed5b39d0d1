// `@decant/core/internal/node`: as `@decant/core/internal`, for the rules that need Node.
import { sep } from "node:path";

/** Whether the path is the folder or lies under it. Both must be absolute and normalized, and real if links count. */
export function isWithin(folder: string, path: string): boolean {
  return path === folder || path.startsWith(folder.endsWith(sep) ? folder : folder + sep);
}
