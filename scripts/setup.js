// Installs and builds whatever is out of date, with nothing but Node and npm. Progress goes to stderr.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL("..", import.meta.url));
const { packageManager } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
const packages = ["packages", "apps"].flatMap((group) =>
  readdirSync(join(root, group)).map((name) => join(group, name)),
);

whenChanged("install", ["pnpm-lock.yaml"], [], () =>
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

function run(command) {
  const PATH = join(root, "node_modules", ".bin") + delimiter + process.env.PATH;
  const env = { ...process.env, PATH, TURBO_TELEMETRY_DISABLED: "1" };
  const { status } = spawnSync(command, { cwd: root, env, shell: true, stdio: ["ignore", 2, 2] });
  if (status !== 0) process.exit(status ?? 1);
}
