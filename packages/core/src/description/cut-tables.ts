import { QUOTED } from './symbols.js';

/** A longer stretch with no `=` is a table, whose clause reads it with a scanner. */
const LONGEST_KEPT = 64;

/** A text with its tables cut out, and the way from an offset in it back to the whole text. */
export interface Outline {
  readonly text: string;
  readonly origin: (offset: number) => number;
}

/** ANTLR takes about a kilobyte for each token, so it sees only what stands next to an `=`. */
export function cutTables(text: string): Outline {
  const kept: string[] = [];
  const outlineOffsets = [0];
  const textOffsets = [0];
  const cut = (from: number, to: number): void => {
    if (to - from <= LONGEST_KEPT) return;
    const part = `${text.slice(textOffsets.at(-1), from)} `;
    kept.push(part);
    outlineOffsets.push(outlineOffsets.at(-1)! + part.length);
    textOffsets.push(to);
  };

  let valueStart = 0;
  let quoted = { start: 0, end: 0 };
  for (const { 0: mark, index } of text.matchAll(new RegExp(`${QUOTED}|::=|["=]`, 'g'))) {
    // The lexer must see a quote that is not closed, and it stops there.
    if (mark === '"') {
      cut(valueStart, index);
      valueStart = text.length;
      break;
    }
    if (mark !== '=') {
      if (mark !== '::=') quoted = { start: index, end: index + mark.length };
      continue;
    }
    let name = index;
    while (name > valueStart && text[name - 1] <= ' ') name--;
    if (name === quoted.end) name = quoted.start;
    else while (name > valueStart && text[name - 1] > ' ' && !';:"='.includes(text[name - 1])) name--;
    cut(valueStart, name);
    valueStart = index + 1;
  }
  cut(valueStart, text.length);
  kept.push(text.slice(textOffsets.at(-1)));

  return {
    text: kept.join(''),
    origin(offset) {
      let low = 0;
      for (let high = outlineOffsets.length; high - low > 1;) {
        const middle = (low + high) >> 1;
        if (outlineOffsets[middle] <= offset) low = middle;
        else high = middle;
      }
      return textOffsets[low] + offset - outlineOffsets[low];
    },
  };
}
