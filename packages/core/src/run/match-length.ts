import type { Codes } from '../contract/sampler.js';

/** How many letters each symbol prints, as FASTA counts them. */
export function letterCounts(printed: readonly string[]): number[] {
  return printed.map((text) => text.match(/\S/gu)?.length ?? 0);
}

/** The size that gives `length` letters, as nearly as can be told: a model of codons takes one symbol for three. */
export function sizeForLength(widths: readonly number[]): (length: number) => number {
  const width = (widths.every((each) => each === widths[0]) && widths[0]) || 1;
  return (length) => Math.ceil(length / width);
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
