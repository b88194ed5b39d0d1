// npm runs this when it installs the repository from git. It builds the CLI with all that it needs into standalone/,
// since npm cannot install the packages of a pnpm workspace. pnpm runs it too, on each install, and needs none of it.
import { rmSync } from "node:fs";
import { join } from "node:path";
import { root, run } from "./run.js";

// biome-ignore lint/suspicious/noUndeclaredEnvVars: this script is no task of turbo's
if (process.env.npm_config_user_agent?.startsWith("npm/")) {
  // Where and how the outer npm installs must not apply to the build's own tools.
  for (const name of Object.keys(process.env))
    if (/^(?:npm_config_(?:global|location|omit|production|force)|NODE_ENV)$/i.test(name)) delete process.env[name];
  await import("./setup.js");
  rmSync(join(root, "standalone"), { recursive: true, force: true });
  // A tarball of npm can hold no links, so the dependencies are copies, laid out flat.
  run(
    "pnpm --filter @decant/cli deploy standalone --prod --prefer-offline" +
      " --config.node-linker=hoisted --config.package-import-method=copy --config.inject-workspace-packages=true",
  );
}
