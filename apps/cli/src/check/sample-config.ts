import type { Linter } from "@decant/check";

const HEAD = `# The presets are decant-check:recommended, decant-check:all and decant-check:nothing.
extends:
  - decant-check:recommended

# Files that are not checked.
# ignore:
#   - vendor/**

# Modules with checks of your own.
# require:
#   - ./checks/index.js

# Below is each check as the preset has it. Remove the # from those that you change.
`;

/** A configuration file that changes nothing, and shows all that can be changed. */
export function sampleConfig({ checks, flavor }: Linter): string {
  const sections = checks
    .toSorted((left, right) => (left.check.name < right.check.name ? -1 : 1))
    .map(({ check, enabled, severity, options }) => {
      const settings = Object.entries(options).map(
        ([key, value]) => `${key.replace(/[A-Z]/g, "_$&").toLowerCase()}: ${JSON.stringify(value)}`,
      );
      const lines = [`enabled: ${enabled}`, `severity: ${severity}`, "ignore: []", ...settings];
      return `## ${check.description}\n# ${check.name}:\n${lines.map((line) => `#   ${line}\n`).join("")}`;
    });
  return [`flavor: ${flavor}\n`, HEAD, ...sections].join("\n");
}
