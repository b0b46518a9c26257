import { type Context, type Fact, locate } from '@genrgens/core';
import type { GrammarFile } from '../reading/read-grammar.js';
import { type NormalForm, normalise } from '../structure/normal-form.js';
import { shortestWords } from '../structure/shortest-words.js';
import { trim } from '../structure/trim.js';
import type { Witness } from './complete-word.js';
import { describeSizes } from './describe-sizes.js';
import { findAmbiguity } from './find-ambiguity.js';

const MOST_NAMES_SHOWN = 30;

export function describeGrammar(file: GrammarFile, context: Context): Fact[] {
  const { grammar, drawn, nonTerminals, symbols } = file;
  const form = normalise(drawn);
  return [
    { label: 'axiom', value: nonTerminals[grammar.start].name },
    { label: 'non-terminals', value: `${nonTerminals.length}` },
    { label: 'rules', value: `${grammar.rules.length}` },
    ...describeUseless(file),
    { label: 'sizes', value: describeSizes(form, symbols.length, context.progress) },
    { label: 'ambiguity', value: describeAmbiguity(file, form, context) },
  ];
}

function describeUseless({ grammar, nonTerminals }: GrammarFile): Fact[] {
  const useful = new Set(trim(grammar).rules.map(({ left }) => left));
  const { sizes } = shortestWords(grammar);
  const list = (reason: string, productive: boolean): Fact[] => {
    const names = nonTerminals
      .filter((_, index) => !useful.has(index) && sizes[index] < Infinity === productive)
      .map(({ name }) => name);
    if (names.length === 0) return [];
    const more = names.length > MOST_NAMES_SHOWN ? ` and ${names.length - MOST_NAMES_SHOWN} more` : '';
    return [{ label: 'useless', value: `${names.slice(0, MOST_NAMES_SHOWN).join(' ')}${more} (${reason})` }];
  };
  return [...list('unproductive: no word', false), ...list('unreachable from the axiom', true)];
}

function describeAmbiguity(file: GrammarFile, form: NormalForm, { warn, progress }: Context): string {
  const longest = form.longest[form.start];
  if (longest < 0) return 'none';
  const { witness, checkedSize, sampled } = findAmbiguity(file.drawn, file.symbols.length, progress);
  if (witness) {
    warn({
      message: 'the grammar is ambiguous, so its words are not drawn by their weights alone',
      hint: 'A word with two derivations is twice as likely. Rewrite the rules to give each word one.',
      location: locate(file.span),
    });
    return `${spell(witness, file)} has two derivations or more`;
  }
  if (checkedSize >= longest) return 'none';
  const searched = [
    ...(checkedSize >= form.shortest[form.start] ? [`up to size ${checkedSize}`] : []),
    ...(sampled > 0 ? [`in ${sampled} random words`] : []),
  ];
  return searched.length > 0
    ? `none found ${searched.join(', nor ')}`
    : 'not checked: the words are too long';
}

function spell({ codes, cut }: Witness, { symbols, spacing }: GrammarFile): string {
  if (codes.length === 0) return 'the empty word';
  const text = codes.map((code) => symbols[code]).join(spacing === 'WORDS' ? ' ' : '');
  return `the word "${text}${cut ? '…' : ''}"`;
}
