export type PathMatcher = (path: string) => boolean;

const MATCHES_NOTHING: PathMatcher = () => false;
const matchers = new WeakMap<readonly string[], PathMatcher>();

/**
 * A pattern matches at any depth, unless it starts with `/`. One that matches a folder, or ends in
 * `/*`, covers all that is below.
 */
export async function globMatcher(patterns: readonly string[]): Promise<PathMatcher> {
  if (patterns.length === 0) return MATCHES_NOTHING;
  let matcher = matchers.get(patterns);
  if (!matcher) {
    const { Minimatch } = await import("minimatch");
    const globs = patterns
      .map((pattern) => (/^\.?\//.test(pattern) ? pattern.replace(/^\.?\//, "") : `**/${pattern}`).replace(/\/$/, ""))
      .flatMap((glob) => [glob, `${glob}/**`])
      .map((glob) => new Minimatch(glob, { dot: true, nonegate: true, nocomment: true }));
    matcher = (path) => globs.some((glob) => glob.match(path));
    matchers.set(patterns, matcher);
  }
  return matcher;
}
