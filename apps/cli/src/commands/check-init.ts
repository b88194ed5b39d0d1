import { join } from "node:path";
import { configFileIn } from "@decant/check/node";
import { type OpenFlags, openLinter } from "../check/open.js";
import { sampleConfig } from "../check/sample-config.js";
import { requireFolder, writeWhole } from "../files.js";
import { UsageError } from "../report.js";

export async function checkInit(folder: string, flags: OpenFlags): Promise<void> {
  const existing = configFileIn(requireFolder(folder));
  if (existing) throw new UsageError(`${existing} already exists`);
  const { linter } = await openLinter(folder, { ...flags, checkConfig: false });
  const file = join(folder, ".decant-check.yml");
  writeWhole(file, sampleConfig(linter));
  console.error(`Wrote ${file} for the flavor ${linter.flavor}`);
}
