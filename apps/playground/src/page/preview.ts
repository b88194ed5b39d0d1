import { element } from "./dom.js";

const HEAD = `<!doctype html>
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:; font-src data:">
<meta http-equiv="x-dns-prefetch-control" content="off">
<style>
  body { margin: 20px 24px; font: 16px/1.5 system-ui, sans-serif; color: #231f20; overflow-wrap: break-word }
  h1, h2, h3 { line-height: 1.2 }
  table { border-collapse: collapse }
  td, th { padding: 6px 24px 6px 0; border-bottom: 1px solid #e4e0dc; text-align: start }
  pre { overflow-x: auto }
  @media (width < 420px) { body { margin: 14px; font-size: 14px } }
</style>`;

// A browser connects ahead of time for these, even where the security policy then refuses the request.
// `set` and `animate` can give a link in an SVG image another address.
const CONNECTING_TAG = /<(?:link|meta|base|i?frame|object|embed|set|animate)(?=[\s/>])/gi;
const LINK_TAG = /<(?:a|area)(?=[\s/])/gi;

/**
 * The output as a page. The sandbox runs no script, submits no form and opens no window, and the policy
 * loads nothing. Each output gets a new frame, since to load one into the old would add to the history.
 */
export function previewOf(output: string): HTMLIFrameElement {
  const frame = element("iframe", { title: "The output as a page" });
  frame.setAttribute("sandbox", "");
  // `param` is an element without content or effect. Of two attributes with one name, the first counts.
  const disarmed = output.replace(CONNECTING_TAG, "<param").replace(LINK_TAG, '$& href="about:blank" target="_blank"');
  frame.srcdoc = HEAD + disarmed;
  return frame;
}
