/** A number with its thousands set apart: 1,250,000. */
export function grouped(value: number): string {
  return value.toLocaleString('en', { maximumFractionDigits: 2 });
}

/** "1 sequence", "2,000 sequences". */
export function counted(count: number, noun: string): string {
  return `${grouped(count)} ${noun}${count === 1 ? '' : 's'}`;
}

export function fileSize(bytes: number): string {
  if (bytes < 1000) return counted(bytes, 'byte');
  const [unit, scale] = bytes < 999_500 ? ['kB', 1e3] : bytes < 999_500_000 ? ['MB', 1e6] : ['GB', 1e9];
  return `${Number((bytes / scale).toPrecision(3))} ${unit}`;
}

export function duration(milliseconds: number): string {
  return milliseconds < 1000 ? `${Math.ceil(milliseconds)} ms` : `${(milliseconds / 1000).toFixed(1)} s`;
}

/** A user's word, cut to fit a label. */
export function shortened(word: string, longest: number): string {
  return word.length > longest ? `${word.slice(0, longest - 1)}…` : word;
}

/** The same words, starting with a capital. */
export function sentence(words: string): string {
  return words.charAt(0).toUpperCase() + words.slice(1);
}

export function probability(value: number): string {
  return String(Number(value.toPrecision(2)));
}
