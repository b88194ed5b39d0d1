/** Keeps the function's results by key. Templates choose the keys, so it starts afresh when it has many. */
export function memoize<T>(compute: (key: string) => T, capacity = 500): (key: string) => T {
  const results = new Map<string, T>();
  return (key) => {
    let result = results.get(key);
    if (result === undefined) {
      result = compute(key);
      if (results.size >= capacity) results.clear();
      if (key.length <= 1000) results.set(key, result);
    }
    return result;
  };
}
