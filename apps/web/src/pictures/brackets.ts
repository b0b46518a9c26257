/** Two positions that pair, counting from 1, and the outermost pair of their stack. */
export interface Pair {
  readonly open: number;
  readonly close: number;
  readonly helix: number;
}

const OPENING = new Map([
  [')', '('],
  [']', '['],
  ['}', '{'],
  ['>', '<'],
]);

/**
 * The pairs of a bracket structure, by opening position; none if it is not one. Each kind of bracket nests on its
 * own, so pseudoknots may cross. `whole` is false for the start of a longer sequence, which may leave some open.
 */
export function pairBrackets(symbols: readonly string[], whole: boolean): Pair[] {
  const stacks = new Map([...OPENING.values()].map((bracket) => [bracket, [] as number[]]));
  const partners = new Map<number, number>();
  for (const [index, symbol] of symbols.entries()) {
    stacks.get(symbol)?.push(index + 1);
    const opening = OPENING.get(symbol);
    if (!opening) continue;
    const open = stacks.get(opening)!.pop();
    if (open === undefined) return [];
    partners.set(open, index + 1);
  }
  if (whole && [...stacks.values()].some(({ length }) => length > 0)) return [];

  let helix = -1;
  return [...partners]
    .sort(([one], [other]) => one - other)
    .map(([open, close]) => ({ open, close, helix: partners.get(open - 1) === close + 1 ? helix : ++helix }));
}
