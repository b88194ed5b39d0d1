import { readdirSync } from "node:fs";

/** In order. A folder that is missing or cannot be read has none. */
export function namesInFolder(folder: string): string[] {
  try {
    return readdirSync(folder).sort();
  } catch {
    return [];
  }
}
