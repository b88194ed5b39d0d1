// Liquid that runs without a request.
import { readJob } from "@decant/platformos";
import type { RunningJob } from "../backend.js";
import { Execution } from "./execution.js";
import type { Site } from "./site.js";

export async function runJob(site: Site, { payload }: RunningJob): Promise<void> {
  const { code, variables, context } = readJob(String(payload));
  const { templates } = site;
  const template = "partial" in code ? templates.env.loadSync(code.partial) : templates.ofText(code.source, code.name);
  await (await Execution.start(site, context)).render(template, variables);
}

/**
 * Runs each migration that the database has not seen, in the order of the times that start their names.
 * One that fails is reported, and is tried again the next time.
 */
export async function migrate(site: Site): Promise<void> {
  const { app, options } = site;
  const stamp = ({ name }: { name: string }): string => name.slice(name.lastIndexOf("/") + 1);
  for (const file of app.files("migration").toSorted((left, right) => (stamp(left) < stamp(right) ? -1 : 1))) {
    try {
      await (await Execution.start(site)).renderOnce(file);
    } catch (error) {
      options.onError(error);
    }
  }
}
