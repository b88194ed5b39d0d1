import type { LiquidError } from "./liquid-error.js";

const SYNTAX_CODES = new Set(["syntax", "unknown-tag", "unexpected-tag", "unclosed-tag", "unclosed-delimiter"]);

/** Whether the error ends the render even where errors are written inline. */
export function isFatal({ code }: LiquidError): boolean {
  return code.endsWith("-limit") || code === "aborted" || code === "async-value";
}

/**
 * The text that Ruby Liquid writes in place of markup that failed. As there, undefined names print
 * nothing, and the message of a host's own exception stays out of the page.
 */
export function inlineText(error: LiquidError, line: number, templateName: string | undefined): string {
  if (error.code === "undefined-variable" || error.code === "undefined-filter") return "";
  const reason = error.code === "host-error" ? "internal" : error.reason;
  if (SYNTAX_CODES.has(error.code) && error.line > 0) {
    return `Liquid syntax error (${place(error.templateName, error.line)}): ${reason}`;
  }
  return `Liquid error (${place(templateName, line)}): ${reason}`;
}

function place(templateName: string | undefined, line: number): string {
  return templateName === undefined ? `line ${line}` : `${templateName} line ${line}`;
}
