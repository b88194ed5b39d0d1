import { spawnSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { median } from "./timing.js";

export interface CheckRun {
  readonly files: number;
  /** The median of the rounds. */
  readonly seconds: number;
}

const SIZES = [1, 10, 100];
const ROUNDS = 5;
/** With three files each, the generated module has 126. */
const RESOURCES = 42;

/** Runs `decant check` as a whole process on the modules of a platformOS project, and on 10 and 100 copies of them. */
export function checkRuns(project: string | undefined): CheckRun[] {
  const folder = mkdtempSync(join(tmpdir(), "decant-bench-"));
  try {
    const source = project ?? writeModule(join(folder, "generated"));
    const apps = SIZES.map((copies) => withCopies(source, join(folder, String(copies)), copies));
    const rounds = Array.from({ length: ROUNDS }, () => apps.map(timeCheck));
    return apps.map((_app, size) => {
      const runs = rounds.map((round) => round[size] as CheckRun);
      return { files: runs[0]?.files ?? 0, seconds: median(runs.map(({ seconds }) => seconds)) };
    });
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

function timeCheck(app: string): CheckRun {
  const cli = createRequire(import.meta.url).resolve("@decant/cli/dist/main.js");
  const start = performance.now();
  const { stderr } = spawnSync(process.execPath, [cli, "check", app], { encoding: "utf8", maxBuffer: Infinity });
  const seconds = (performance.now() - start) / 1000;
  const files = Number(/^Checked (\d+) files as platformos/m.exec(stderr)?.[1]);
  if (!files) throw new Error(`The check did not finish: ${stderr}`);
  return { files, seconds };
}

/** Each copy is a module of another name, whose files name each other. */
function withCopies(source: string, app: string, copies: number): string {
  cpSync(source, app, { recursive: true, filter: (path) => !/[/\\](?:\.git|node_modules)$/.test(path) });
  for (const name of readdirSync(join(source, "modules"))) {
    const module = join(source, "modules", name);
    for (const path of readdirSync(module, { recursive: true, encoding: "utf8" })) {
      if (!statSync(join(module, path)).isFile()) continue;
      const bytes = readFileSync(join(module, path), "latin1");
      for (let copy = 1; copy < copies; copy++) {
        const renamed = bytes.replaceAll(`modules/${name}/`, `modules/${name}${copy}/`);
        write(join(app, "modules", name + copy, path), Buffer.from(renamed, "latin1"));
      }
    }
  }
  return app;
}

function writeModule(app: string): string {
  for (let number = 0; number < RESOURCES; number++) {
    const files = {
      [`views/pages/teas${number}.liquid`]: `---\nslug: teas${number}\n---\n{% liquid
  graphql result = 'modules/shop/teas${number}', page: context.params.page
  assign title = context.params.title | default: 'Teas' | capitalize
%}<main><h1>{{ title }}</h1>
{% for tea in result.records.results %}{% render 'modules/shop/card${number}', tea: tea, rank: forloop.index %}{% endfor %}
</main>\n`,
      [`views/partials/card${number}.liquid`]: `{% doc %}\n  @param {object} tea\n  @param {number} rank\n{% enddoc %}
${`<article class="{% if rank == 1 %}first{% endif %}"><a href="/teas/{{ tea.id | url_encode }}">{{ tea.id }}</a></article>\n`.repeat(10)}`,
      [`graphql/teas${number}.graphql`]: `query teas($page: Int = 1) {\n  records(page: $page, per_page: 20) { results { id } }\n}\n`,
    };
    for (const [path, text] of Object.entries(files)) write(join(app, "modules/shop/public", path), text);
  }
  return app;
}

function write(file: string, content: string | Buffer): void {
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, content);
}
