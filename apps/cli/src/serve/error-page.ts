import { escapeMarkup, messageOf } from "@decant/core/internal";

const STYLE = `:root { color-scheme: light dark; font: 16px/1.5 system-ui, sans-serif }
body { max-width: 60rem; margin: 3rem auto; padding: 0 1rem }
h1 { font-size: 1.15rem; border-left: 4px solid #d33; padding-left: .75rem }
pre { overflow-x: auto; padding: 1rem; background: #8882; border-radius: 6px }`;

/** Shows the author what went wrong. The message of a Liquid error holds its place and its source frame. */
export function errorPage(error: unknown): Response {
  const [summary, ...frame] = escapeMarkup(messageOf(error)).split("\n");
  const head = `<meta charset="utf-8"><meta name="viewport" content="width=device-width"><title>Error</title><style>${STYLE}</style>`;
  const body = `<h1>${summary}</h1>${frame.length > 0 ? `<pre>${frame.join("\n")}</pre>` : ""}<p>This page reloads when you save a file.</p>`;
  return new Response(`<!DOCTYPE html><html lang="en"><head>${head}</head><body>${body}</body></html>`, {
    status: 500,
    headers: { "content-type": "text/html; charset=utf-8" },
  });
}
