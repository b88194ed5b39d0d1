import { defineFilter } from "@decant/core";

/** Real headers are far shorter, and the library's patterns take more than linear time. */
const LONGEST = 512;

export const useragent = defineFilter({
  name: "useragent",
  description:
    "Reads a User-Agent header into a hash with the browser's `family` and `version`, its `os` and `device`.",
  example: ["{{ 'Mozilla/5.0 (X11; Linux x86_64) Firefox/128.0' | useragent | hash_dig: 'version', 'major' }}", "128"],
  input: "string",
  returns: "any",
  async apply(header, context) {
    const { default: bowser } = await context.wait(import("bowser"));
    context.work(500_000);
    const { browser, os, platform } = bowser.parse(header.slice(0, LONGEST) || " ");
    const isWindows = os.name === "Windows";
    const model = platform.model ?? "Other";
    return {
      device: { family: model, model, brand: platform.vendor ?? null },
      family: browser.name || "Other",
      os: {
        version: versionOf(isWindows ? undefined : os.version),
        family: isWindows && os.versionName ? `Windows ${os.versionName}` : (os.name ?? "Other"),
      },
      version: versionOf(browser.version),
    };
  },
});

function versionOf(version: string | undefined): object | null {
  if (!version) return null;
  const [major, minor = null, patch = null] = version.split(".");
  return { version, major, minor, patch };
}
