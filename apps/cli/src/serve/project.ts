import type { Handler } from "@decant/pages";
import type { DataFlags } from "../data/variables.js";
import { requireFolder } from "../files.js";
import { detectFlavor, isPlatformosApp } from "../flavor/detect.js";
import type { SiteFlags } from "../jekyll-site.js";
import type { AppFlags } from "../platformos/app-options.js";
import type { TemplateFlags } from "../setup.js";

export type ProjectFlags = SiteFlags &
  DataFlags &
  AppFlags &
  Omit<TemplateFlags, "config" | "plugin"> & { readonly store?: string };

export interface Surroundings {
  /** Where the project is served, if it is. */
  readonly origin?: string;
  /** With the request whose page should show the error, if there is one. */
  onError(error: unknown, request?: Request): void;
}

/** A folder as it was when it was opened. */
export interface Project {
  /** What it is, in words for its author. */
  readonly kind: string;
  /** The path under which its pages are, without a slash at the end. */
  readonly base: string;
  readonly handler: Handler;
  /** Lets go of what it holds, once its running work is done. */
  close?(): Promise<void>;
}

const OPENERS = {
  jekyll: () => import("./jekyll-project.js"),
  shopify: () => import("./shopify-project.js"),
  platformos: () => import("./platformos-project.js"),
  liquid: () => import("./liquid-project.js"),
};

export type ProjectKind = keyof typeof OPENERS;

/** Tells the kind of project by the files in the folder, unless `--flavor` says. */
export function projectKind(folder: string, flags: ProjectFlags): ProjectKind {
  requireFolder(folder);
  const flavor = flags.flavor ?? detectFlavor(folder);
  if (flavor === "jekyll" || flavor === "shopify") return flavor;
  return flavor === "platformos" && isPlatformosApp(folder) ? flavor : "liquid";
}

export async function openProject(folder: string, flags: ProjectFlags, surroundings: Surroundings): Promise<Project> {
  const { open } = await OPENERS[projectKind(folder, flags)]();
  return open(folder, flags, surroundings);
}

/** To the same address with a slash at the end of its path. */
export function folderRedirect({ pathname, search }: URL): Response {
  // Two slashes at the start would name another host.
  return new Response(null, { status: 302, headers: { location: `${pathname.replace(/^\/+/, "/")}/${search}` } });
}
