import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";

export { folderWith } from "../../../packages/liquid/test/support.js";

const main = fileURLToPath(new URL("../dist/main.js", import.meta.url));

export function decant(cwd: string, parameters: string[], input = "") {
  const { status, stdout, stderr } = spawnSync(process.execPath, [main, ...parameters], {
    cwd,
    input,
    encoding: "utf8",
  });
  return { status, stdout, stderr };
}
