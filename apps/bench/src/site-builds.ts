import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { median } from "./timing.js";

/** Seconds, each the median of its rounds. */
export interface SiteBuilds {
  readonly jekyll: number;
  readonly decant: number;
  /** Decant on ten times the posts. */
  readonly tenfold: number;
}

const POSTS = 1000;
const ROUNDS = 3;
const WORDS =
  "tea leaf pot water cup steep green black pour warm kettle spring hill rain slow it's fresh the a of and".split(" ");

/** Builds a blog with the theme minima, and so with Sass, a feed and SEO tags, into an empty folder each time. */
export function siteBuilds(): SiteBuilds {
  const folder = mkdtempSync(join(tmpdir(), "decant-bench-"));
  const [small, large, out] = ["small", "large", "out"].map((name) => join(folder, name)) as [string, string, string];
  const cli = createRequire(import.meta.url).resolve("@decant/cli/dist/main.js");
  const seconds = (posts: number, program: string, ...parameters: string[]): number => {
    rmSync(out, { recursive: true, force: true });
    const start = performance.now();
    execFileSync(program, parameters, { cwd: folder, stdio: "pipe" });
    const elapsed = (performance.now() - start) / 1000;
    const written = readdirSync(out, { recursive: true, encoding: "utf8" }).filter((path) =>
      /post-\d+\.html$/.test(path),
    );
    if (written.length !== posts) throw new Error(`${program} wrote ${written.length} of ${posts} posts`);
    return elapsed;
  };
  try {
    writeSite(small, POSTS);
    writeSite(large, 10 * POSTS);
    const rounds = Array.from({ length: ROUNDS }, () => ({
      jekyll: seconds(POSTS, "jekyll", "build", "--disable-disk-cache", "--source", small, "--destination", out),
      decant: seconds(POSTS, process.execPath, cli, "build", small, "--out", out),
      tenfold: seconds(10 * POSTS, process.execPath, cli, "build", large, "--out", out),
    }));
    const middle = (key: keyof SiteBuilds): number => median(rounds.map((round) => round[key]));
    return { jekyll: middle("jekyll"), decant: middle("decant"), tenfold: middle("tenfold") };
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

function writeSite(folder: string, posts: number): void {
  mkdirSync(join(folder, "_posts"), { recursive: true });
  writeFileSync(
    join(folder, "_config.yml"),
    "title: Tea\nurl: https://tea.example\ntheme: minima\nplugins: [jekyll-sitemap]\n",
  );
  writeFileSync(join(folder, "index.md"), "---\nlayout: home\n---\n");
  writeFileSync(join(folder, "about.md"), "---\nlayout: page\ntitle: About\n---\nNotes on tea.\n");
  for (let number = 0; number < posts; number++) {
    const day = new Date(Date.UTC(1990, 0, 1 + number)).toISOString().slice(0, 10);
    writeFileSync(join(folder, "_posts", `${day}-post-${number}.md`), post(number));
  }
}

/** About 500 words, with headings, a list, a quotation, links and code. No two posts are alike. */
function post(number: number): string {
  let state = number + 1;
  const word = (): string => {
    state = (state * 48_271) % 2_147_483_647;
    return WORDS[state % WORDS.length] as string;
  };
  const words = (count: number): string => Array.from({ length: count }, word).join(" ");
  const paragraph = (): string =>
    `${words(30)} *${words(2)}*, "${words(12)}" [${words(2)}](/${number}/).\n${words(30)} \`brew\`.`;
  return [
    `---\nlayout: post\ntitle: ${words(4)} ${number}\ncategories: group${number % 7}\ntags: [${word()}, ${word()}]\n---`,
    ...[paragraph(), `## ${words(3)}`, paragraph(), paragraph()],
    Array.from({ length: 5 }, () => `- ${words(8)}`).join("\n"),
    `\`\`\`ruby\ndef brew(cups = ${number})\n  cups.times { |cup| puts "cup #{cup}" }\nend\n\`\`\``,
    ...[
      `## ${words(3)}`,
      paragraph(),
      `> ${words(20)}`,
      paragraph(),
      "From {{ site.title }}, {{ page.date | date_to_string }}.\n",
    ],
  ].join("\n\n");
}
