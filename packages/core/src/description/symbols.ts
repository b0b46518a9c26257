/** The `SYMBOLS` clause: `WORDS` are set apart by blanks, `LETTERS` are not. */
export type Spacing = 'WORDS' | 'LETTERS';

/** The quote itself is written `"""`. */
export const QUOTED = '"""|"[^"\\r\\n]*"';

const SYMBOL: Record<Spacing, RegExp> = {
  WORDS: new RegExp(`${QUOTED}|[^"]+`, 'gu'),
  LETTERS: new RegExp(`${QUOTED}|[^"]'*`, 'gu'),
};

/** The symbols of a run of characters with no blank outside quotes, without their quotes. */
export function splitSymbols(run: string, spacing: Spacing): string[] {
  if (spacing === 'WORDS' && !run.includes('"')) return [run];
  return (run.match(SYMBOL[spacing]) ?? []).map((symbol) =>
    symbol[0] === '"' ? symbol.slice(1, -1) : symbol,
  );
}

/** A symbol as a description file must write it: in quotes wherever it could read as something else. */
export function quoteSymbol(symbol: string, spacing: Spacing): string {
  const plain = spacing === 'LETTERS' ? /^[\p{L}\p{N}]'*$/u : /^[\p{L}_][\p{L}\p{N}_']*$/u;
  return plain.test(symbol) ? symbol : `"${symbol}"`;
}
