import { execFile } from "node:child_process";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { expect, test } from "vitest";

const script = fileURLToPath(new URL("hostile.js", import.meta.url));
const run = async (...parameters) =>
  JSON.parse((await promisify(execFile)(process.execPath, ["--max-old-space-size=512", script, ...parameters])).stdout);

test.each(["evaluator", "compiler"])(
  "under a 512 MB heap and default limits, each attack ends as it should on the %s",
  async (backend) => {
    const outcomes = await run("attacks", backend);
    expect(outcomes.length).toBeGreaterThan(15);
    expect(outcomes.map(({ name, outcome }) => [name, outcome])).toEqual(
      outcomes.map(({ name, expected }) => [name, expected]),
    );
  },
  240_000,
);

test.each(["evaluator", "compiler"])(
  "1 GB streams to a slow reader in under 200 MB on the %s",
  async (backend) => {
    const { bytes, peakMegabytes } = await run("stream", backend);
    expect(bytes).toBeGreaterThan(1e9);
    expect(peakMegabytes).toBeLessThan(200);
  },
  240_000,
);
