// Installs and builds whatever is out of date, with nothing but Node and npm. Progress goes to stderr.
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { root, run } from "./run.js";

const manifestOf = (folder) => JSON.parse(readFileSync(join(root, folder, "package.json"), "utf8"));
const { packageManager } = manifestOf(".");
// The playground has no build script: only those who start it wait for its bundle.
const packages = ["packages", "apps"]
  .flatMap((group) => readdirSync(join(root, group)).map((name) => join(group, name)))
  .filter((folder) => existsSync(join(root, folder, "package.json")) && manifestOf(folder).scripts?.build);

// `npm install` leaves a tree that lacks the workspace's packages.
if (existsSync(join(root, "node_modules", ".package-lock.json")))
  rmSync(join(root, "node_modules"), { recursive: true });

whenChanged("install", ["pnpm-lock.yaml", "pnpm-workspace.yaml"], [], () =>
  run(`npm exec --yes -- ${packageManager} install --frozen-lockfile --config.confirmModulesPurge=false`),
);

whenChanged(
  "build",
  [
    "pnpm-lock.yaml",
    "tsconfig.base.json",
    "tools/build/build.js",
    "tools/build/rule-tables.js",
    ...packages.flatMap((folder) => [join(folder, "package.json"), ...sourceFiles(join(folder, "src"))]),
  ],
  packages.map((folder) => join(folder, "dist")),
  () => run("turbo run build --output-logs=errors-only --no-update-notifier"),
);

/** Runs a step unless its outputs exist and its inputs are as they were when it last ran. */
function whenChanged(name, inputs, outputs, step) {
  const stampFile = join(root, "node_modules", `.decant-${name}`);
  const hash = createHash("sha256");
  for (const input of inputs) {
    const stats = statSync(join(root, input), { throwIfNoEntry: false });
    hash.update(`${input} ${stats?.size} ${stats?.mtimeMs}\n`);
  }
  const stamp = hash.digest("hex");
  const isCurrent = existsSync(stampFile) && readFileSync(stampFile, "utf8") === stamp;
  if (isCurrent && outputs.every((output) => existsSync(join(root, output)))) return;
  step();
  writeFileSync(stampFile, stamp);
}

function sourceFiles(folder) {
  if (!existsSync(join(root, folder))) return [];
  return readdirSync(join(root, folder), { recursive: true })
    .filter((file) => /(?<!\.ohm)\.\w+$/.test(file))
    .map((file) => join(folder, file));
}
