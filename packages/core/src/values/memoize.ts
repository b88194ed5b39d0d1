/** Keeps the function's results by key. Templates choose the keys, so it starts afresh when it has many. */
export function memoize<T>(compute: (key: string) => T, capacity = 500): (key: string) => T {
  const results = new Map<string, T>();
  return (key) => {
    const known = results.get(key);
    if (known !== undefined) return known;
    if (key.length > 1000) return compute(key);
    const own = detached(key);
    const result = compute(own);
    if (results.size >= capacity) results.clear();
    results.set(own, result);
    return result;
  };
}

/**
 * A slice of a template keeps all of it alive. It also takes two bytes a character if any part of the
 * template does, and then so does every page that it becomes a piece of.
 */
function detached(text: string): string {
  return JSON.parse(JSON.stringify(text));
}
