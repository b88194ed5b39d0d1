import { cpus } from "node:os";
import { Command } from "commander";
import { checkRuns } from "./check-runs.js";
import { type Comparison, compare, verify } from "./comparison.js";
import { editLatencies } from "./edit-latency.js";
import { formatting } from "./formatting.js";
import { apiPages } from "./liquidjs-api.js";
import { plainPages } from "./plain-pages.js";
import { recordQueries } from "./record-queries.js";
import {
  apiReport,
  buildReport,
  checkReport,
  comparisonReport,
  formattingReport,
  latencyReport,
  means,
  plainPageReport,
  queryReport,
  scalingReport,
  startUpReport,
  themeReport,
} from "./report.js";
import { scaling } from "./scaling.js";
import { siteBuilds } from "./site-builds.js";
import { startUps } from "./start-up.js";
import { themePages } from "./theme-pages.js";
import { ownWorkloads, workloadsFrom } from "./workloads.js";

interface Flags {
  readonly workloads?: string;
  readonly only?: string;
  readonly time: number;
  readonly scaling?: true;
  readonly plain?: true;
  readonly liquidjsApi?: true;
  readonly startUp?: true;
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
  .option("--plain", "measure two pages beside the same in plain JavaScript instead")
  .option("--liquidjs-api", "measure one program on LiquidJS and on @decant/liquidjs instead")
  .option("--start-up", "measure whole processes that render one line instead")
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

if (flags.scaling) print("series", await scaling(), scalingReport);
else if (flags.plain) print("pages", await plainPages(flags.time), plainPageReport);
else if (flags.liquidjsApi) print("pages", await apiPages(flags.time), apiReport);
else if (flags.startUp) print("processes", startUps(), startUpReport);
else if (flags.formatting) print("costs", await formatting(flags.time), formattingReport);
else if (flags.editor) print("latencies", await editLatencies(), latencyReport);
else if (flags.jekyll) print("builds", siteBuilds(), buildReport);
else if (flags.theme) print("pages", await themePages(flags.theme, flags.time), themeReport);
else if (flags.check) print("runs", checkRuns(flags.check === true ? undefined : flags.check), checkReport);
else if (flags.records) print("queries", await recordQueries(flags.time), queryReport);
else {
  const all = flags.workloads ? workloadsFrom(flags.workloads) : ownWorkloads();
  const workloads = all.filter(({ name }) => name.includes(flags.only ?? ""));
  for (const workload of workloads) await verify(workload);
  const comparisons: Comparison[] = [];
  for (const workload of workloads) {
    console.error(`Measuring ${workload.name}`);
    comparisons.push(await compare(workload, flags.time));
  }
  const ratios = { liquidjs: means(comparisons, "liquidjs"), liquidscript: means(comparisons, "liquidscript") };
  print("comparisons", comparisons, comparisonReport, { ratios });
}

function print<Result>(key: string, result: Result, report: (result: Result) => string, summary?: object): void {
  console.log(
    flags.json ? JSON.stringify({ machine, ...summary, [key]: result }, null, 2) : `${machine}\n\n${report(result)}`,
  );
}
