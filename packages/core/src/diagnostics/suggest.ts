import { distance } from 'fastest-levenshtein';

/** The name that `word` is most likely a misspelling of, if any is close. Letter case is ignored. */
export function nearestName(word: string, names: Iterable<string>): string | undefined {
  let nearest: string | undefined;
  let least = Math.max(2, Math.floor(word.length / 3)) + 1;
  for (const name of names) {
    if (Math.abs(name.length - word.length) >= least) continue;
    const edits = distance(word.toUpperCase(), name.toUpperCase());
    if (edits < least && edits < name.length) [nearest, least] = [name, edits];
  }
  return nearest;
}

/** A hint that proposes the nearest name, or else lists them all. */
export function suggest(word: string, names: readonly string[]): string {
  const nearest = nearestName(word, names);
  return nearest ? `Did you mean ${nearest}?` : `Use one of ${names.join(', ')}.`;
}

/** A user's word in quotes, cut short if it is long. */
export function cite(word: string): string {
  return `"${word.length > 40 ? `${word.slice(0, 40)}…` : word}"`;
}
