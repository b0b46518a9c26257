import {
  cite,
  type Codes,
  createCodes,
  InputError,
  locate,
  type Scanner,
  type Source,
  type Spacing,
  type Span,
  type Warn,
} from '@genrgens/core';
import { plural } from '@genrgens/core/internal';
import { MOST_COUNTS } from '../limits.js';
import { type CountTable, type Entries, tabulate } from '../model/count-table.js';
import type { Alphabet } from './alphabet.js';
import { type EntryStore, readPlainEntries } from './read-plain-entries.js';

/** The form of a table's entries. */
export interface EntryForm {
  readonly spacing: Spacing;
  readonly phases: number;
  /** Absent when the first word sets it, and a number ends each word. */
  readonly wordLength?: number;
}

/** Entries in the codes of their `Alphabet`, with their places. */
export interface WrittenEntries extends Entries {
  readonly source: Source;
  readonly offsets: Int32Array;
}

function copied<Items extends Codes | Int32Array | Float64Array>(from: ArrayLike<number>, to: Items): Items {
  to.set(from);
  return to;
}

/** Reads entries up to a `;` or the end of the clause. */
export function readEntries(scanner: Scanner, alphabet: Alphabet, form: EntryForm): WrittenEntries {
  const { spacing, phases } = form;
  const { source } = scanner.span;
  const { text } = source;
  const word: number[] = [];
  let { wordLength } = form;
  const store: EntryStore = {
    size: 0,
    words: new Uint8Array(),
    counts: new Float64Array(),
    offsets: new Int32Array(),
  };

  const rule = (): string =>
    (form.wordLength === undefined
      ? `Every word here has ${plural(wordLength!, 'symbol')}`
      : `With ORDER = ${wordLength! - 1}, a word has ${plural(wordLength!, 'symbol')}`) +
    ` (SYMBOLS = ${spacing}), followed by ${plural(phases, 'number')} (PHASE = ${phases}).` +
    (spacing === 'WORDS' && wordLength! > 1 ? ' For one symbol a character, add SYMBOLS = LETTERS.' : '');

  function readWord(): void {
    const { start } = scanner;
    const byPosition = spacing === 'WORDS' && form.wordLength !== undefined;
    if (spacing === 'WORDS' && !byPosition && scanner.atNumber) {
      throw scanner.unexpected(
        'a symbol',
        `A word is followed by ${plural(phases, 'number')}. Here a number that is a symbol needs quotes.`,
      );
    }
    word.length = 0;
    let wordEnd: number;
    do {
      wordEnd = scanner.end;
      refuseStateName();
      for (const symbol of scanner.readSymbols(spacing)) word.push(alphabet.code(symbol));
    } while (word.length < (wordLength ?? Infinity) && !scanner.done && (byPosition || !endsWord(scanner)));
    if (word.length === (wordLength ??= word.length)) return;
    const message = `the word ${cite(text.slice(start, wordEnd))} has ${plural(word.length, 'symbol')}`;
    throw InputError.at({ source, start, end: wordEnd }, message, rule());
  }

  function refuseStateName(): void {
    if (text[scanner.start] !== ':') return;
    throw InputError.at(
      scanner.span,
      'unexpected ":"',
      'A count takes no ":". Before the table of a hidden state, is there a missing ";"?',
    );
  }

  function readCount(): number {
    refuseStateName();
    try {
      return scanner.readNumber('a count');
    } catch (error) {
      if (!(error instanceof InputError) || error.diagnostic.hint) throw error;
      throw new InputError({ ...error.diagnostic, hint: rule() });
    }
  }

  /** Makes room for one more entry, which stands at `start`, and for the codes met so far. */
  function makeRoom(start: number, length: number): void {
    const { size, words, offsets } = store;
    if (size === offsets.length) {
      if ((size + 1) * phases > MOST_COUNTS)
        throw InputError.at(scanner.span, `the table is past the limit of ${MOST_COUNTS} counts`);
      // Fresh memory is slow to touch, so the arrays grow in few steps, towards what the rest of the text can hold.
      const expected = size && Math.ceil((1.1 * size * (text.length - offsets[0])) / (start - offsets[0]));
      const capacity = Math.min(
        Math.max(Math.ceil(1.25 * size), expected, 1),
        32 * size || 1,
        Math.floor(MOST_COUNTS / phases),
      );
      store.words = copied(words, createCodes(alphabet.size, capacity * length));
      store.counts = copied(store.counts, new Float64Array(capacity * phases));
      store.offsets = copied(offsets, new Int32Array(capacity));
    } else if (words.BYTES_PER_ELEMENT < 4 && alphabet.size > 1 << (8 * words.BYTES_PER_ELEMENT)) {
      store.words = copied(words, createCodes(alphabet.size, words.length));
    }
  }

  while (!scanner.done && text[scanner.start] !== ';') {
    const { start } = scanner;
    readWord();
    makeRoom(start, word.length);
    for (let i = 0; i < word.length; i++) store.words[store.size * word.length + i] = word[i];
    for (let phase = 0; phase < phases; phase++) store.counts[store.size * phases + phase] = readCount();
    store.offsets[store.size++] = start;
    if (spacing === 'LETTERS' && !scanner.done)
      readPlainEntries(scanner, alphabet.letters, word.length, phases, store);
  }
  return { ...store, wordLength: wordLength ?? 0, phases, source };
}

/** A number ends a word, and so does one that is badly written, so that its error is about the number. */
function endsWord(scanner: Scanner): boolean {
  return scanner.atNumber || /^(;|-\d[\d.]*|\d+,\d+)$/.test(scanner.token);
}

export function entrySpan({ source, offsets }: WrittenEntries, entry: number): Span {
  return { source, start: offsets[entry], end: offsets[entry] + 1 };
}

/** The table of written entries, once their alphabet is complete and `ranks` gives each code its final value. */
export function toTable(entries: WrittenEntries, ranks: Int32Array, warn: Warn): CountTable {
  const length = entries.size * entries.wordLength;
  const wideEnough = createCodes(ranks.length, 0).BYTES_PER_ELEMENT === entries.words.BYTES_PER_ELEMENT;
  const words = wideEnough ? entries.words : createCodes(ranks.length, length);
  if (!wideEnough || ranks.some((rank, code) => rank !== code)) {
    for (let at = 0; at < length; at++) words[at] = ranks[entries.words[at]];
  }

  let repeats = 0;
  let first = Infinity;
  const table = tabulate({ ...entries, words }, ranks.length, (entry) => {
    repeats++;
    first = Math.min(first, entry);
  });
  if (repeats > 0) {
    const others = repeats > 1 ? `, as ${repeats - 1} more ${repeats > 2 ? 'do' : 'does'}` : '';
    warn({
      message: `this entry repeats an earlier one${others}: their counts add up`,
      location: locate(entrySpan(entries, first)),
    });
  }
  return table;
}
