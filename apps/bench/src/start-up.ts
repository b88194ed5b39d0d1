import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { median } from "./timing.js";

export interface StartUp {
  readonly name: string;
  readonly milliseconds: number;
}

const RUNS = 41;
const CALL = `("Hello {{ name | upcase }}", { name: "Ada" })`;

const PROGRAMS = {
  "Node alone": `console.log("Hello ADA");`,
  Decant: `import { environment, standard } from "@decant/liquid";
    console.log(environment().use(standard()).build().renderSync${CALL});`,
  "LiquidJS, by import": `import { Liquid } from "liquidjs"; console.log(new Liquid().parseAndRenderSync${CALL});`,
  "LiquidJS, by require": `import { createRequire } from "node:module";
    const { Liquid } = createRequire(import.meta.url)("liquidjs");
    console.log(new Liquid().parseAndRenderSync${CALL});`,
};

/** Whole processes that load an engine and render one line. They take turns, and the median counts. */
export function startUps(): StartUp[] {
  const programs = Object.entries(PROGRAMS).map(([name, code]) => ({ name, code, samples: [] as number[] }));
  for (let run = 0; run < RUNS; run++) for (const { code, samples } of programs) samples.push(timeProcess(code));
  return programs.map(({ name, samples }) => ({ name, milliseconds: median(samples) }));
}

function timeProcess(code: string): number {
  const cwd = fileURLToPath(new URL("..", import.meta.url));
  const start = performance.now();
  const output = execFileSync(process.execPath, ["--input-type=module", "--eval", code], { cwd, encoding: "utf8" });
  if (output !== "Hello ADA\n") throw new Error(`A one-line program printed ${JSON.stringify(output)}`);
  return performance.now() - start;
}
