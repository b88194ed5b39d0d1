import { detectFlavors } from "@decant/check/node";

/** The flavor of a project, by the files in its folder. Plain Liquid has none. */
export function detectFlavor(folder: string): string | undefined {
  return detectFlavors(folder)[0];
}

export function isPlatformosApp(folder: string): boolean {
  return detectFlavors(folder).includes("platformos");
}
