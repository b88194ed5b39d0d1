import { readdirSync, readFileSync } from "node:fs";
import { parseSuite, type Suite } from "../suite.js";

const SUITES = new URL("../../suites/", import.meta.url);

/** The project's own suites for a flavor. There are none for a name that is no flavor's. */
export function flavorSuites(flavor: string): Suite[] {
  if (!readdirSync(SUITES).includes(flavor)) return [];
  const folder = new URL(`${flavor}/`, SUITES);
  return readdirSync(folder)
    .sort()
    .map((file) => parseSuite(readFileSync(new URL(file, folder), "utf8"), `${flavor}/${file}`));
}
