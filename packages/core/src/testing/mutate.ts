import type { Random } from '../random/random.js';

const INSERTS = [
  ...'=;:"#|()[]{}*+?.,-\'<>\\ \n\t\0εé😀',
  '->',
  '::=',
  '0',
  '-1',
  '1e999',
  '2,5',
  '99999999999',
  '""',
  'TYPE',
];

/** A copy of `text` with one to three slips: a cut, an insertion, a repeat or a truncation. */
export function mutate(text: string, random: Random): string {
  for (let slips = 1 + random.below(3); slips > 0; slips--) {
    const from = random.below(text.length + 1);
    const to = from + 1 + random.below(random.below(4) ? 2 : 12);
    const kind = random.below(10);
    if (kind < 3) text = text.slice(0, from) + text.slice(to);
    else if (kind < 7) text = text.slice(0, from) + INSERTS[random.below(INSERTS.length)] + text.slice(from);
    else if (kind < 9) text = text.slice(0, to) + text.slice(from);
    else text = text.slice(0, from);
  }
  return text;
}
