import { LiquidError } from "@decant/core";
import type { AppFile } from "../app/app.js";
import { FORMATS } from "../app/page-defaults.js";
import { namedFile } from "../app/read-app.js";
import type { Execution } from "../execution/execution.js";
import type { VisitorSession } from "../execution/session.js";
import type { Site } from "../execution/site.js";

/** What one request has, from when its session is known. */
export interface Visit {
  readonly site: Site;
  readonly execution: Execution;
  readonly session: VisitorSession;
  readonly url: URL;
}

const WITHOUT_BODY = [204, 205, 304];
/** The server alone knows how it sends the body. */
const FRAMING_HEADERS = ["content-length", "transfer-encoding", "connection"];

/** Gives the response, or the status of the error page that a policy asks for. */
export async function respondWithPage(page: AppFile, visit: Visit): Promise<Response | number> {
  const { execution } = visit;
  const { attributes } = page;
  const { response } = execution.host;
  const { slug, format, metadata = {} } = attributes;
  const name = layoutName(page, visit.site);
  execution.context.page = {
    id: page.name,
    slug,
    layout: name,
    layout_name: name,
    metadata: structuredClone(metadata),
  };

  const refusal = await checkPolicies(page, visit);
  if (refusal !== undefined) return refusal;
  const target = await execution.attributeText(page, attributes.redirect_to ? "redirect_to" : "redirect_url");
  if (target !== "") return redirect(target, attributes.redirect_code ?? 302, visit);

  response.headers.set("content-type", `${FORMATS.get(String(format)) ?? "text/html"}; charset=utf-8`);
  if (attributes.response_headers) {
    const given = attributes.response_headers;
    const headers = typeof given === "string" ? await execution.renderAttribute(page, "response_headers") : given;
    await runTag("{% response_headers headers %}", { headers }, `${page.path} (response_headers)`, visit);
  }
  const content = await converted(await execution.render(visit.site.templates.ofFile(page)), page);
  const layout = isRedirect(execution) ? undefined : layoutOf(page, visit.site);
  const body = layout ? await execution.renderLayout(layout, content) : content;
  for (const header of FRAMING_HEADERS) response.headers.delete(header);
  return new Response(isRedirect(execution) || WITHOUT_BODY.includes(response.status) ? null : body, response);
}

function isRedirect({ host: { response } }: Execution): boolean {
  return response.status >= 300 && response.status < 400 && response.headers.has("location");
}

/** Front matter does what a tag does, with the same checks. */
function runTag(
  source: string,
  locals: Record<string, unknown>,
  name: string,
  { site, execution }: Visit,
): Promise<string> {
  return execution.render(site.templates.ofText(source, name), locals);
}

async function redirect(target: string, status: unknown, visit: Visit): Promise<Response> {
  const absolute = /^(?:[a-z][a-z\d+.-]*:|\/)/i.test(target) ? target : `/${target}`;
  await runTag("{% redirect_to target, status: status %}", { target: absolute, status }, "front matter", visit);
  return new Response(null, visit.execution.host.response);
}

/** Each policy must print `true`. */
async function checkPolicies(page: AppFile, visit: Visit): Promise<Response | number | undefined> {
  const { site, execution, session, url } = visit;
  for (const name of [page.attributes.authorization_policies ?? []].flat()) {
    const policy = namedFile(site.app, "policy", String(name));
    if (!policy)
      throw new LiquidError("template-not-found", `${page.path}: there is no authorization policy '${name}'`);
    if ((await execution.render(site.templates.ofFile(policy))).trim() === "true") continue;

    const alert = await execution.attributeText(policy, "flash_alert");
    if (alert !== "") session.flash("alert", alert);
    const target = await execution.attributeText(policy, "redirect_to");
    if (target === "") return policy.attributes.http_status === 404 ? 404 : 403;
    const isPlain = site.app.config.do_not_add_return_to_to_authorization_policies === true;
    const query = `${target.includes("?") ? "&" : "?"}return_to=${encodeURIComponent(url.pathname + url.search)}`;
    return redirect(isPlain ? target : target.replace(/(?=#)|$/, query), 302, visit);
  }
  return undefined;
}

function layoutName({ attributes }: AppFile, { app }: Site): string {
  return String(attributes.layout ?? attributes.layout_name ?? app.config.default_layout ?? "application");
}

/** Each format has its own layouts. Only one that a page of HTML asks for by name must exist. */
function layoutOf(page: AppFile, site: Site): AppFile | undefined {
  const name = layoutName(page, site);
  const { format, layout, layout_name } = page.attributes;
  if (name === "" || layout === false) return undefined;
  if (format !== "html") return site.app.file("layout", `${name}.${format}`);
  const file = site.app.file("layout", name);
  if (file || (layout ?? layout_name ?? null) === null) return file;
  throw new LiquidError("template-not-found", `${page.path}: there is no layout '${name}'`);
}

async function converted(text: string, { attributes }: AppFile): Promise<string> {
  if (attributes.converter !== "markdown") return text;
  const { default: MarkdownIt } = await import("markdown-it");
  return new MarkdownIt({ html: true }).render(text);
}
