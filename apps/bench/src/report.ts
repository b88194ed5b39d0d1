import type { CheckRun } from "./check-runs.js";
import { type Comparison, PEERS, type Peer } from "./comparison.js";
import type { Latency } from "./edit-latency.js";
import { MEASURES, type Measure } from "./engines.js";
import type { FormattingCost } from "./formatting.js";
import type { ApiPage } from "./liquidjs-api.js";
import type { PlainPage } from "./plain-pages.js";
import type { QueryCost } from "./record-queries.js";
import type { Scaling } from "./scaling.js";
import type { SiteBuilds } from "./site-builds.js";
import type { StartUp } from "./start-up.js";
import type { ThemePage } from "./theme-pages.js";
import { geometricMean } from "./timing.js";

/** How many times as fast as the peer Decant is. */
function ratio({ times }: Comparison, peer: Peer, measure: Measure): number | undefined {
  const theirs = times[peer]?.[measure];
  return theirs && theirs / (times.decant?.[measure] as number);
}

export function means(comparisons: readonly Comparison[], peer: Peer): Record<Measure, number> {
  const mean = (measure: Measure): number =>
    geometricMean(comparisons.flatMap((comparison) => ratio(comparison, peer, measure) ?? []));
  return Object.fromEntries(MEASURES.map((measure) => [measure, mean(measure)])) as Record<Measure, number>;
}

export function comparisonReport(comparisons: readonly Comparison[]): string {
  const row = (name: string, value: (measure: Measure) => number | undefined): string[] => [
    name,
    ...MEASURES.map((measure) => value(measure)?.toFixed(1) ?? "-"),
  ];
  const tables = [
    table(
      ["Decant, microseconds", ...MEASURES],
      comparisons.map(({ name, times }) => row(name, (measure) => times.decant?.[measure])),
    ),
  ];
  for (const peer of Object.keys(PEERS) as Peer[]) {
    const rows = comparisons.map((comparison) => row(comparison.name, (measure) => ratio(comparison, peer, measure)));
    tables.push(
      table(
        [`Times as fast as ${peer}`, ...MEASURES],
        [...rows, row("geometric mean", (measure) => means(comparisons, peer)[measure])],
      ),
    );
  }
  const notes = comparisons.flatMap(({ name, notes: each }) => each.map((note) => `${name}: ${note}`));
  return [...tables, notes.join("\n")].join("\n\n");
}

export function scalingReport(series: readonly Scaling[]): string {
  const rows = series.map(({ name, costs }) => [
    name,
    ...[...costs, (costs.at(-1) as number) / (costs[0] as number)].map((cost) => cost.toFixed(1)),
  ]);
  return table(["Nanoseconds, from 100 KB or 10,000 items", "× 1", "× 10", "× 100", "last / first"], rows);
}

export function plainPageReport(pages: readonly PlainPage[]): string {
  const rows = pages.map(({ name, javascript, decant, liquidjs }) => [
    name,
    ...[javascript, decant, liquidjs, decant / javascript].map((figure) => figure.toFixed(1)),
  ]);
  return table(["Microseconds", "JavaScript", "Decant", "LiquidJS", "Decant / JavaScript"], rows);
}

export function apiReport(pages: readonly ApiPage[]): string {
  const rows = pages.map(({ name, liquidjs, decant, ownApi }) => [
    name,
    (liquidjs.parse / decant.parse).toFixed(1),
    (liquidjs.render / decant.render).toFixed(1),
    ownApi === undefined ? "-" : (liquidjs.render / ownApi).toFixed(1),
  ]);
  return table(["Times as fast as LiquidJS", "parse", "render", "render with Decant's own API"], rows);
}

export function startUpReport(processes: readonly StartUp[]): string {
  const rows = processes.map(({ name, milliseconds }) => [name, milliseconds.toFixed(1)]);
  return table(["Whole process", "milliseconds"], rows);
}

export function formattingReport(costs: readonly FormattingCost[]): string {
  const rows = costs.map(({ name, decant, intl }) => [
    name,
    decant.toFixed(0),
    intl.toFixed(0),
    (decant / intl).toFixed(2),
  ]);
  return table(["Microseconds for 10,000 rows", "Decant", "Intl", "ratio"], rows);
}

export function latencyReport(latencies: readonly Latency[]): string {
  const rows = latencies.map(({ name, median, slowest }) => [name, median.toFixed(1), slowest.toFixed(1)]);
  return table(["Milliseconds", "median", "slowest"], rows);
}

export function buildReport({ jekyll, decant, tenfold }: SiteBuilds): string {
  const rows = [
    ["Jekyll, 1,000 posts", jekyll.toFixed(2), (jekyll / decant).toFixed(1)],
    ["Decant, 1,000 posts", decant.toFixed(2), "1.0"],
    ["Decant, 10,000 posts", tenfold.toFixed(2), (tenfold / decant).toFixed(1)],
  ];
  return table(["Whole process", "seconds", "ratio"], rows);
}

export function themeReport(pages: readonly ThemePage[]): string {
  const rows = pages.map(({ storeSize, shown, bytes, pagesPerSecond }) => [
    storeSize.toLocaleString("en"),
    String(shown),
    (bytes / 1000).toFixed(0),
    pagesPerSecond.toFixed(0),
    ((pages[0]?.pagesPerSecond ?? 0) / pagesPerSecond).toFixed(2),
  ]);
  return table(["Products in the store", "on the page", "KB", "pages a second", "time ratio"], rows);
}

export function checkReport(runs: readonly CheckRun[]): string {
  const rows = runs.map(({ files, seconds }, index) => [
    `${files} files`,
    seconds.toFixed(2),
    (seconds / (runs[index - 1]?.seconds ?? seconds)).toFixed(1),
  ]);
  return table(["decant check, whole process", "seconds", "ratio to the row above"], rows);
}

export function queryReport(queries: readonly QueryCost[]): string {
  const rows = queries.map(({ name, small, large }) => [
    name,
    small.toFixed(0),
    large.toFixed(0),
    (large / small).toFixed(2),
  ]);
  return table(["Microseconds for a query", "10,000 records", "100,000 records", "ratio"], rows);
}

function table(head: readonly string[], rows: readonly (readonly string[])[]): string {
  const widths = head.map((title, column) => Math.max(title.length, ...rows.map((row) => row[column]?.length ?? 0)));
  const pad = (cell: string, column: number): string =>
    column === 0 ? cell.padEnd(widths[0] as number) : cell.padStart(widths[column] as number);
  return [head, ...rows].map((row) => row.map(pad).join("   ")).join("\n");
}
