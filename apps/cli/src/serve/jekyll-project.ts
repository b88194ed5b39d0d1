import { environment } from "@decant/core";
import { renderSite, type SiteFile } from "@decant/jekyll/site";
import { type Asset, pages, type View } from "@decant/pages";
import { fileAsset } from "@decant/pages/node";
import { siteOptions } from "../jekyll-site.js";
import { folderRedirect, type Project, type ProjectFlags, type Surroundings } from "./project.js";

/** Builds the site in memory, and serves it as GitHub Pages would. Nothing is written. */
export async function open(folder: string, flags: ProjectFlags, { origin, onError }: Surroundings): Promise<Project> {
  const options = await siteOptions(folder, flags);
  const isLocal = origin !== undefined && (process.env.JEKYLL_ENV ?? "development") === "development";
  const { files, baseurl } = await renderSite({
    ...options,
    config: { ...options.config, ...(isLocal && { url: origin }) },
  });
  const base = `/${baseurl}/`.replace(/\/+/g, "/").slice(0, -1);
  const modified = new Date();

  const nameOf = (path: string): string | undefined => {
    const inner = path.startsWith(`${base}/`) ? path.slice(base.length + 1) : undefined;
    return inner === undefined
      ? undefined
      : (path.endsWith("/") ? [`${inner}index.html`] : [inner, `${inner}.html`]).find((name) => files.has(name));
  };

  const assetOf = async (name: string): Promise<Asset | undefined> => {
    const file = files.get(name) as SiteFile;
    if ("copyOf" in file) return fileAsset(file.copyOf).then((asset) => asset && { ...asset, name });
    const bytes = new TextEncoder().encode(file.text);
    return { name, modified, size: bytes.length, read: (start, end) => bytes.subarray(start, end) };
  };

  const missing: View = {
    template: "",
    async load({ url, path }) {
      if (nameOf(`${path}/`)) return folderRedirect(url);
      if (path === "/" && base !== "")
        return new Response(null, { status: 302, headers: { location: encodeURI(`${base}/`) } });
      const page = files.has("404.html") ? await assetOf("404.html") : undefined;
      const type = page ? "text/html" : "text/plain";
      const body = page?.read(0, page.size) ?? "404 Not Found\n";
      return new Response(body, { status: 404, headers: { "content-type": `${type}; charset=utf-8` } });
    },
  };

  const assets = (path: string): Promise<Asset | undefined> | undefined => {
    const name = nameOf(path);
    return name === undefined ? undefined : assetOf(name);
  };
  return {
    kind: "Jekyll site",
    base,
    handler: pages(environment().build(), { assets, errors: { 404: missing }, onError }),
  };
}
