import { cpus } from "node:os";
import { Command } from "commander";
import { checkRuns } from "./check-runs.js";
import { type Comparison, compare, verify } from "./comparison.js";
import { editLatencies } from "./edit-latency.js";
import { formatting } from "./formatting.js";
import { recordQueries } from "./record-queries.js";
import {
  buildReport,
  checkReport,
  comparisonReport,
  formattingReport,
  latencyReport,
  means,
  queryReport,
  scalingReport,
  themeReport,
} from "./report.js";
import { scaling } from "./scaling.js";
import { siteBuilds } from "./site-builds.js";
import { themePages } from "./theme-pages.js";
import { ownWorkloads, workloadsFrom } from "./workloads.js";

interface Flags {
  readonly workloads?: string;
  readonly only?: string;
  readonly time: number;
  readonly scaling?: true;
  readonly formatting?: true;
  readonly jekyll?: true;
  readonly records?: true;
  readonly theme?: string;
  readonly editor?: true;
  readonly check?: string | true;
  readonly json?: true;
}

const flags = new Command("npm run bench --")
  .description("Measures Decant beside LiquidJS and LiquidScript, in one process, in turns.")
  .option("--workloads <file>", "pages in the format of a conformance suite, in place of the project's own")
  .option("--only <text>", "only the workloads whose name contains the text")
  .option("--time <milliseconds>", "time for each engine on each measure of each workload", Number, 600)
  .option("--scaling", "measure how time grows with size instead")
  .option("--formatting", "measure the currency and datetime filters beside Intl instead")
  .option("--jekyll", "measure builds of a generated site beside Jekyll, which must be installed, instead")
  .option("--theme <dir>", "measure a collection page of a Shopify theme, on a small and a large store, instead")
  .option("--records", "measure queries of platformOS among 10,000 and 100,000 records instead")
  .option("--editor", "measure how soon the language server answers an edit of a 50 KB file instead")
  .option("--check [project]", "measure decant check on a platformOS project with modules, or a generated one, instead")
  .option("--json", "print JSON")
  .parse()
  .opts<Flags>();

const machine = `Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}`;
// The peers format dates in the zone of the process, and the expected outputs are in UTC.
process.env.TZ = "UTC";

if (flags.scaling) {
  const series = await scaling();
  console.log(flags.json ? JSON.stringify({ machine, series }, null, 2) : `${machine}\n\n${scalingReport(series)}`);
} else if (flags.formatting) {
  const costs = await formatting(flags.time);
  console.log(flags.json ? JSON.stringify({ machine, costs }, null, 2) : `${machine}\n\n${formattingReport(costs)}`);
} else if (flags.editor) {
  const latencies = await editLatencies();
  console.log(
    flags.json ? JSON.stringify({ machine, latencies }, null, 2) : `${machine}\n\n${latencyReport(latencies)}`,
  );
} else if (flags.jekyll) {
  const builds = siteBuilds();
  console.log(flags.json ? JSON.stringify({ machine, builds }, null, 2) : `${machine}\n\n${buildReport(builds)}`);
} else if (flags.theme) {
  const pages = await themePages(flags.theme, flags.time);
  console.log(flags.json ? JSON.stringify({ machine, pages }, null, 2) : `${machine}\n\n${themeReport(pages)}`);
} else if (flags.check) {
  const runs = checkRuns(flags.check === true ? undefined : flags.check);
  console.log(flags.json ? JSON.stringify({ machine, runs }, null, 2) : `${machine}\n\n${checkReport(runs)}`);
} else if (flags.records) {
  const queries = await recordQueries(flags.time);
  console.log(flags.json ? JSON.stringify({ machine, queries }, null, 2) : `${machine}\n\n${queryReport(queries)}`);
} else {
  const all = flags.workloads ? workloadsFrom(flags.workloads) : ownWorkloads();
  const workloads = all.filter(({ name }) => name.includes(flags.only ?? ""));
  for (const workload of workloads) await verify(workload);
  const comparisons: Comparison[] = [];
  for (const workload of workloads) {
    console.error(`Measuring ${workload.name}`);
    comparisons.push(await compare(workload, flags.time));
  }
  const ratios = { liquidjs: means(comparisons, "liquidjs"), liquidscript: means(comparisons, "liquidscript") };
  console.log(
    flags.json
      ? JSON.stringify({ machine, ratios, comparisons }, null, 2)
      : `${machine}\n\n${comparisonReport(comparisons)}`,
  );
}
