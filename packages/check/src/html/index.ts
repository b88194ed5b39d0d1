import type { Fault } from "../check.js";
import type { SourceFile } from "../project/source-file.js";
import type { Html } from "./read.js";
import type { StartTag } from "./tokens.js";

const NO_HTML: Html = { tokens: [], flow: [], asides: [], fault: undefined };

const OTHER_EXTENSION =
  /\.(?:atom|coffee|css|csv|graphql|ics|[cm]?js|json|markdown|md|mkd|mkdn|mkdown|rss|s[ac]ss|svg|te?xt|textile|toml|ts|webmanifest|xml|xslt?|ya?ml)(?:\.liquid)?$/i;
/** What platformOS sends or runs. */
const OTHER_FOLDER = /(?:^|\/)(?:api_calls|smses|(?:api_call|sms)_notifications|migrations)\/.*\.liquid$/;
const OTHER_FORMAT = /^(?:format: *["']?(?!html|pdf)\w|converter: *["']?markdown)/m;

/** The HTML that a template writes. There is none in a template of Markdown, JSON or another format. */
export function htmlOf(file: SourceFile): Promise<Html> {
  return file.derive(read);
}

export async function startTagsOf(file: SourceFile, name: string): Promise<StartTag[]> {
  return (await htmlOf(file)).tokens.filter(
    (token): token is StartTag => token.kind === "start" && token.name === name,
  );
}

/** A fault in the Liquid may hide the rest of the HTML, so nothing is said until it is mended. */
export async function htmlSyntaxFaults(file: SourceFile): Promise<Fault[]> {
  const { fault } = await htmlOf(file);
  return fault && file.liquid.errors.length === 0 ? [fault] : [];
}

async function read({ path, text, liquid, language }: SourceFile): Promise<Html> {
  const frontMatter = text.slice(0, language.environment.options.preamble?.(text) ?? 0);
  const hasTags = liquid.nodes("text").some(({ value }) => value.includes("<"));
  if (!hasTags || OTHER_EXTENSION.test(path) || OTHER_FOLDER.test(path) || OTHER_FORMAT.test(frontMatter))
    return NO_HTML;
  const { readHtml } = await import("./read.js");
  return readHtml(text, liquid.tree.body, language);
}
