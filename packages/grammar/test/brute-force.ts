/** Rules as pairs of sides. Upper-case letters are the non-terminals, and the axiom is S. */
export type Rules = readonly (readonly [string, string])[];

const isTerminal = (symbol: string) => symbol === symbol.toLowerCase();

/** The non-terminals that have a rule made only of symbols that are `given` or among them. */
function closure(rules: Rules, given: (symbol: string) => boolean) {
  const found = new Set<string>();
  for (let rounds = rules.length; rounds > 0; rounds--) {
    for (const [left, right] of rules) if ([...right].every((s) => given(s) || found.has(s))) found.add(left);
  }
  return found;
}

function useful(rules: Rules) {
  const productive = closure(rules, isTerminal);
  const sound = rules.filter(([, right]) => [...right].every((s) => isTerminal(s) || productive.has(s)));
  const reached = new Set('S');
  for (const symbol of reached) {
    for (const [left, right] of sound) if (left === symbol) for (const s of right) reached.add(s);
  }
  return sound.filter(([left]) => reached.has(left));
}

/** The word of each derivation of a size, by expanding the rules as written; or why there is no such list. */
export function derivations(written: Rules, size: number): string[] | 'no word' | 'endless' {
  const rules = useful(written);
  if (rules.length === 0) return 'no word';
  const nullable = closure(rules, () => false);
  const known = new Map<string, string[] | 'open'>();
  let endless = false;

  function ofSide(side: string, n: number): string[] {
    if (!side) return n === 0 ? [''] : [];
    const rest = side.slice(1);
    const canBeEmpty = (part: string) => [...part].every((s) => nullable.has(s));
    return [...Array(n + 1).keys()].flatMap((k) => {
      if ((k === 0 && !canBeEmpty(side[0])) || (k === n && !canBeEmpty(rest))) return [];
      const tails = ofSide(rest, n - k);
      return ofSymbol(side[0], k).flatMap((head) => tails.map((tail) => head + tail));
    });
  }

  function ofSymbol(symbol: string, n: number): string[] {
    if (isTerminal(symbol)) return n === 1 ? [symbol] : [];
    const key = symbol + n;
    if (!known.has(key)) {
      known.set(key, 'open');
      known.set(
        key,
        rules.flatMap(([left, right]) => (left === symbol && !endless ? ofSide(right, n) : [])),
      );
    }
    const found = known.get(key)!;
    endless ||= found === 'open';
    return found === 'open' ? [] : found;
  }

  for (const [left] of rules) ofSymbol(left, 1);
  return endless ? 'endless' : ofSymbol('S', size);
}

/** Each word's share of the total weight. */
export function lawOf(words: readonly string[], weights: Readonly<Record<string, number>> = {}) {
  const weigh = (word: string) => [...word].reduce((product, symbol) => product * (weights[symbol] ?? 1), 1);
  const total = words.reduce((sum, word) => sum + weigh(word), 0);
  const law = new Map<string, number>();
  for (const word of words) if (weigh(word) > 0) law.set(word, (law.get(word) ?? 0) + weigh(word) / total);
  return { law, total };
}
