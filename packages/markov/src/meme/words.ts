/** The limit on the words of one length: order 10 for nucleotides, 4 for proteins. */
export const MOST_WORDS = 2 ** 22;

/** The word of a length that has this rank in the order of `letters`. */
export function wordAt(rank: number, length: number, letters: readonly string[]): string {
  let word = '';
  for (let rest = rank, i = 0; i < length; i++, rest = Math.floor(rest / letters.length)) {
    word = letters[rest % letters.length] + word;
  }
  return word;
}

/** The letters in upper case, unless that would make two of them one. */
export function upperIfDistinct(letters: readonly string[]): readonly string[] {
  const upper = letters.map((letter) => letter.replace(/[a-z]/, (lower) => lower.toUpperCase()));
  return new Set(upper).size === new Set(letters).size ? upper : letters;
}
