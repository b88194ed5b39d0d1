/** A package may import those in the rows above its own, and no neighbour in its row. */
const ORDER: readonly (readonly string[])[] = [
  ["core"],
  ["standard-tags", "standard-filters"],
  ["compiler"],
  ["liquid"],
  ["extra-filters", "translate", "extra-syntax"],
  ["extended"],
  ["pages"],
  ["jekyll", "shopify", "platformos"],
  ["platformos-runtime"],
  ["redis"],
  ["check"],
  ["language-server"],
  ["liquidjs"],
  ["conformance"],
  ["cli", "playground"],
  ["bench"],
];

/** The main entry of any other package must run in a browser. */
const FOR_NODE: readonly string[] = ["platformos-runtime", "redis"];

export const SCOPE = "@decant/";

export function rowOf(name: string): number | undefined {
  const row = ORDER.findIndex((folders) => folders.some((folder) => SCOPE + folder === name));
  return row === -1 ? undefined : row;
}

export function isForNode(name: string): boolean {
  return FOR_NODE.some((folder) => SCOPE + folder === name);
}
