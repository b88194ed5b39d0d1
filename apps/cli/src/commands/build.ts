import { buildSite } from "@decant/jekyll/site";
import { type SiteFlags, siteOptions } from "../jekyll-site.js";
import { Progress } from "../progress.js";
import { warn } from "../report.js";

export async function build(source: string, flags: SiteFlags & { readonly out?: string }): Promise<void> {
  const progress = new Progress();
  const { files, destination } = await buildSite({
    ...(await siteOptions(source, flags)),
    destination: flags.out,
    onProgress: (...step) => progress.show(...step),
    onWarning(warning) {
      progress.clear();
      warn(warning);
    },
  }).finally(() => progress.clear());
  console.error(`Built ${files} ${files === 1 ? "file" : "files"} into ${flags.out || destination}`);
}
