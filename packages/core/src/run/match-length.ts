import type { Codes } from '../contract/sampler.js';

/** How many letters each symbol prints, as FASTA counts them. */
export function letterCounts(printed: readonly string[]): number[] {
  return printed.map((text) => text.match(/\S/gu)?.length ?? 0);
}

/** The letters that one symbol stands for: 3 in a model of codons, and 1 where the `widths` differ. */
export function lettersPerSymbol(widths: readonly number[]): number {
  return (widths.every((each) => each === widths[0]) && widths[0]) || 1;
}

/** Passes a sequence on, and then tells `onEnd` its number of letters. */
export function* measured(
  chunks: Iterable<Codes>,
  widths: readonly number[],
  onEnd: (letters: number) => void,
): Generator<Codes, void, void> {
  const plain = widths.every((width) => width === 1);
  let letters = 0;
  for (const codes of chunks) {
    if (plain) letters += codes.length;
    else for (let i = 0; i < codes.length; i++) letters += widths[codes[i]];
    yield codes;
  }
  onEnd(letters);
}
