/** The names and values of the cookies, not decoded. Of two with one name, the first has the longer path. */
export function cookiePairs({ headers }: Request): (readonly [name: string, value: string])[] {
  return (headers.get("cookie") ?? "").split(";").flatMap((pair) => {
    const at = pair.indexOf("=");
    return at === -1 ? [] : [[pair.slice(0, at).trim(), pair.slice(at + 1).trim()] as const];
  });
}
