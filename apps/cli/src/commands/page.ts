import { EXIT, UsageError } from "../report.js";
import { openProject, type ProjectFlags } from "../serve/project.js";
import { warnOfUnusedFlags } from "../serve/unused-flags.js";

const ORIGIN = "http://localhost";
const MOST_REDIRECTS = 5;

export async function page(folder: string, address: string, flags: ProjectFlags): Promise<void> {
  if (!URL.canParse(address, ORIGIN)) throw new UsageError(`'${address}' is no URL or path`);
  warnOfUnusedFlags(folder, flags);
  const fail = (message: string): void => {
    console.error(`error: ${message}`);
    process.exitCode = EXIT.fault;
  };
  const { handler, close } = await openProject(folder, flags, { onError: (error) => fail((error as Error).message) });
  let url = new URL(address, ORIGIN);
  let response = await handler(new Request(url));
  for (let hops = 0; hops < MOST_REDIRECTS && response.headers.has("location"); hops++) {
    url = new URL(response.headers.get("location") as string, url);
    response = await handler(new Request(url));
  }
  if (response.status < 500) process.stdout.write(new Uint8Array(await response.arrayBuffer()));
  await close?.();
  if (!response.ok && !process.exitCode) fail(`${address} gives the status ${response.status}`);
}
