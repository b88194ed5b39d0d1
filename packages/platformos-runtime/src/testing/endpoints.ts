import { randomBytes } from "node:crypto";
import type { Site } from "../execution/site.js";
import type { SentNotification } from "../notifications/outbox.js";
import { refusal } from "../web/refusal.js";
import { findTests, runTest, type TestResult } from "./runner.js";
import { VIEWS } from "./views.js";

const MAILS_A_PAGE = 20;
const MOST_TEST_MAILS = 500;

/** The results as `/_tests/run.js` gives them, in the shape of the tests module. */
export function testReport(results: readonly TestResult[]): Record<string, unknown> {
  const sum = (count: (result: TestResult) => number): number =>
    results.reduce((total, result) => total + count(result), 0);
  return {
    success: results.length > 0 && results.every(({ success }) => success),
    total_tests: results.length,
    total_assertions: sum(({ assertions }) => assertions),
    total_errors: sum(({ failures, error }) => failures.length + Number(error !== undefined)),
    duration_ms: sum(({ duration }) => duration),
    tests: results.map(({ name, path, success, assertions, failures, error, warnings, duration }) => {
      const errors = new Map<string, string[]>();
      for (const { field, message } of failures) errors.set(field, [...(errors.get(field) ?? []), message]);
      return {
        name,
        path,
        success,
        assertions,
        errors: Object.fromEntries(errors),
        error,
        warnings,
        duration_ms: duration,
      };
    }),
  };
}

/** `/_tests` and what is under it. */
export class TestEndpoints {
  readonly #site: Site;
  readonly #track: (work: Promise<unknown>) => void;
  /** Newest first. The databases of the tests that sent them are gone. */
  #testMails: SentNotification[] = [];
  #mailCount = 0;

  /** `track` is told of work that goes on after its response. */
  constructor(site: Site, track: (work: Promise<unknown>) => void) {
    this.#site = site;
    this.#track = track;
  }

  /** Gives nothing for any other request. */
  async handle(request: Request): Promise<Response | undefined> {
    const { pathname, searchParams } = new URL(request.url);
    const [matched, path = "", format] =
      /^\/_tests(\/run|\/run_async|\/sent_mails(?:\/[\w-]+)?)?(?:\.(html|js|json))?\/?$/.exec(pathname) ?? [];
    if (!matched || request.method !== "GET") return undefined;
    const isJson = format === "js" || format === "json";
    const name = searchParams.get("name") ?? "";
    if (path === "") return this.#list(name, isJson);
    if (path === "/run") return this.#run(name, isJson ? "json" : searchParams.get("formatter"));
    if (path === "/run_async") return this.#runLater(name, isJson);
    return this.#mails(path.split("/")[2], Math.max(1, Number.parseInt(searchParams.get("page") ?? "", 10) || 1));
  }

  async #list(wanted: string, isJson: boolean): Promise<Response> {
    const tests = findTests(this.#site.app, wanted).map(({ name }) => ({
      name,
      url: `/_tests/run.js?name=${encodeURIComponent(name).replaceAll("%2F", "/")}`,
    }));
    return isJson ? Response.json(tests) : this.#view("list", { tests });
  }

  async #run(name: string, formatter: string | null): Promise<Response> {
    const results = await this.#results(name);
    const report = testReport(results);
    const status = report.success ? 200 : results.length === 0 ? 404 : 500;
    if (formatter === "json") return Response.json(report, { status });
    return this.#view(formatter === "text" ? "textReport" : "report", { results, report }, status);
  }

  /** The report goes to the log, under the identifier that the response gives. */
  #runLater(name: string, isJson: boolean): Response {
    const { onLog, onError } = this.#site.options;
    const id = `liquid_test_${randomBytes(4).toString("hex")}`;
    const report = (results: TestResult[]): void =>
      onLog({ message: JSON.stringify(testReport(results)), type: `${id} SUMMARY` });
    this.#track(this.#results(name).then(report, onError));
    return isJson ? Response.json({ test_name: id }) : new Response(id);
  }

  async #results(name: string): Promise<TestResult[]> {
    const keep = (sent: SentNotification[]): void => {
      const renamed = sent.map((mail) => ({ ...mail, id: `test-${++this.#mailCount}` }));
      this.#testMails = [...renamed, ...this.#testMails].slice(0, MOST_TEST_MAILS);
    };
    const results: TestResult[] = [];
    for (const file of findTests(this.#site.app, name)) results.push(await runTest(this.#site, file, keep));
    return results;
  }

  async #mails(id: string | undefined, number: number): Promise<Response> {
    const all = [...(await this.#site.backend.client().sentNotifications()), ...this.#testMails]
      .filter((sent) => sent.notification_type === "EMAIL")
      .sort((left, right) => right.created_at.localeCompare(left.created_at));
    const end = number * MAILS_A_PAGE;
    if (id === undefined)
      return this.#view("mails", { mails: all.slice(end - MAILS_A_PAGE, end), number, has_more: all.length > end });
    const mail = all.find((each) => each.id === id);
    if (!mail) return refusal(404, "There is no such mail");
    const response = await this.#view("mail", { mail });
    // A mail reader runs no script either.
    response.headers.set("content-security-policy", "script-src 'none'");
    return response;
  }

  async #view(name: keyof typeof VIEWS, variables: object, status = 200): Promise<Response> {
    const body = await this.#site.templates.ofText(VIEWS[name], "/_tests").render(variables);
    const type = name === "textReport" ? "text/plain" : "text/html";
    return new Response(body, { status, headers: { "content-type": `${type}; charset=utf-8` } });
  }
}
