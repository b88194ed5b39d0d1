import { openApp } from "@decant/platformos-runtime";
import { storageOptions } from "../platformos/app-options.js";
import type { Project, ProjectFlags, Surroundings } from "./project.js";

/** A server also runs the app's jobs, unless Redis carries them to workers. */
export async function open(folder: string, flags: ProjectFlags, { origin, onError }: Surroundings): Promise<Project> {
  const isServed = origin !== undefined;
  const options = await storageOptions(folder, flags, isServed ? "lasting" : "existing");
  // In production, visitors get the app's own page for an error, and nothing of its cause.
  const report = (error: unknown, request?: Request): void =>
    onError(error, options.environment === "production" ? undefined : request);
  const app = openApp(folder, { ...options, onError: report });
  if (isServed && flags.redis === undefined) app.work();
  return { kind: "platformOS app", base: "", handler: app.handle, close: app.close };
}
