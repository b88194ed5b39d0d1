/** Comparing takes time in the square of the length. */
const LONGEST_NAME = 64;

/** "Did you mean 'x'?" for the candidate nearest to a misspelt name, if any is near. */
export function suggestion(name: string, candidates: Iterable<string>): string | undefined {
  const nearest = nearestName(name, candidates);
  return nearest === undefined ? undefined : `Did you mean '${nearest}'?`;
}

/** The candidate nearest to a misspelt name, if any is near. */
export function nearestName(name: string, candidates: Iterable<string>): string | undefined {
  if (name.length > LONGEST_NAME) return undefined;
  let best: string | undefined;
  let bound = Math.min(3, Math.floor(name.length / 4) + 1) + 1;
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - name.length) >= bound) continue;
    const distance = editDistance(name.toLowerCase(), candidate.toLowerCase());
    if (distance < bound && distance < candidate.length) {
      best = candidate;
      bound = distance;
    }
  }
  return best;
}

/** Insertions, deletions, substitutions and swaps of neighbours each count as one edit. */
function editDistance(from: string, to: string): number {
  const width = to.length + 1;
  const cells = new Uint32Array((from.length + 1) * width);
  const cell = (row: number, column: number): number => cells[row * width + column] as number;
  for (let row = 0; row <= from.length; row++) {
    for (let column = 0; column <= to.length; column++) {
      let distance = Math.max(row, column);
      if (row > 0 && column > 0) {
        const substitution = cell(row - 1, column - 1) + (from[row - 1] === to[column - 1] ? 0 : 1);
        distance = Math.min(substitution, cell(row - 1, column) + 1, cell(row, column - 1) + 1);
        if (row > 1 && column > 1 && from[row - 1] === to[column - 2] && from[row - 2] === to[column - 1]) {
          distance = Math.min(distance, cell(row - 2, column - 2) + 1);
        }
      }
      cells[row * width + column] = distance;
    }
  }
  return cell(from.length, to.length);
}
