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
  const { app, backend, options, templates } = site;
  const stamp = ({ name }: { name: string }): string => name.slice(name.lastIndexOf("/") + 1);
  for (const file of app.files("migration").toSorted((left, right) => (stamp(left) < stamp(right) ? -1 : 1))) {
    const key = `migration ${file.name}`;
    if ((await backend.setting(key)) !== undefined) continue;
    try {
      const execution = await Execution.start(site);
      await execution.host.transaction(async () => void (await execution.render(templates.ofFile(file))));
      await backend.setSetting(key, new Date().toISOString());
    } catch (error) {
      options.onError(error);
    }
  }
}
