/** The code for each set of bases, with the bits A = 1, C = 2, G = 4 and T = 8. */
const CODES = ' ACMGRSVTWYHKDBN';

/** The set of bases that a letter stands for, in either case and with U as T. It is 0 for any other text. */
export function basesOf(letter: string): number {
  if (!/^[a-z]$/i.test(letter)) return 0;
  return Math.max(0, CODES.indexOf(letter.toUpperCase().replace('U', 'T')));
}

export function complement(bases: number): number {
  return ((bases & 1) << 3) | ((bases & 2) << 1) | ((bases & 4) >> 1) | ((bases & 8) >> 3);
}
