const BASES = new Map([
  ['A', 'base-a'],
  ['C', 'base-c'],
  ['G', 'base-g'],
  ['T', 'base-t'],
  ['U', 'base-t'],
]);

/** The number of `--series-N` colours in the style sheet. */
export const SERIES_COLOURS = 8;

/** The name of a nucleotide's colour. */
export function baseOf(symbol: string): string | undefined {
  return BASES.get(symbol.toUpperCase());
}

export function allBases(symbols: readonly string[]): boolean {
  return symbols.every(baseOf);
}

export type Palette = (name: string) => string;

/** A colour for each of the first names, and grey for the others. */
export function seriesPalette(names: readonly string[]): Palette {
  return (name) => {
    const index = names.indexOf(name);
    return index >= 0 && index < SERIES_COLOURS ? `var(--series-${index + 1})` : 'var(--series-other)';
  };
}

/** Nucleotides take their customary colours, where that tells them all apart. */
export function symbolPalette(symbols: readonly string[]): Palette {
  const distinct = new Set(symbols.map(baseOf)).size === symbols.length;
  return allBases(symbols) && distinct ? (symbol) => `var(--fill-${baseOf(symbol)})` : seriesPalette(symbols);
}
