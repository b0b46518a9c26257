import {
  createRun,
  drawText,
  generate,
  loadModel,
  type Model,
  type ModelPlugin,
  noWordError,
  Random,
  Registry,
} from '@genrgens/core';
import { assertFollows } from '@genrgens/core/testing';
import {
  automatonSampler,
  constrain,
  intersect,
  type MotifConstraints,
  MotifCounter,
  type WeightedAutomaton,
} from '@genrgens/automata';
import { describe, expect, it } from 'vitest';
import { automaton, lawOf, LETTERS } from './automata.js';

const CHAIN = {
  ...automaton(
    [
      [0, 'ab', 0],
      [0, 'cd', 1],
      [1, 'a', 0, 2],
      [1, 'bc', 0],
      [1, 'd', 1],
    ],
    [1, 1],
    [1, 2, 1, 1.5],
  ),
  labels: { names: ['low', 'high'], ofState: Int32Array.of(0, 1) },
};
const DNA = 'SYMBOLS = LETTERS ALIASES = a=A b=C c=G d=T';

/** The chain as a model, with or without the capability to be conditioned. */
function load(clauses: string, exact = true): Model {
  const plugin: ModelPlugin = {
    types: ['CHAIN'],
    clauses: [],
    createModel(description) {
      const samplerOf = (weighted: WeightedAutomaton) =>
        automatonSampler(weighted, {
          noWord: (size, nearest) => noWordError(description.find('TYPE')!, size, nearest),
        });
      return {
        symbols: [...LETTERS],
        spacing: clauses.includes('LETTERS') ? 'LETTERS' : 'WORDS',
        annotates: true,
        sampler: () => samplerOf(CHAIN),
        conditioned: exact ? (constraint) => samplerOf(intersect(CHAIN, constraint)) : undefined,
      };
    },
  };
  return loadModel(`TYPE = CHAIN ${clauses}`, { registry: new Registry([plugin]) });
}

function conditionalLaw({ printed, spacing }: Model, size: number, passes: RegExp): Map<string, number> {
  const law = new Map<string, number>();
  for (const [word, weight] of lawOf(CHAIN, size)) {
    const text = [...word]
      .map((letter) => printed[LETTERS.indexOf(letter)])
      .filter(Boolean)
      .join(spacing === 'WORDS' ? ' ' : '');
    if (passes.test(text)) law.set(text, (law.get(text) ?? 0) + weight);
  }
  return law;
}

const CASES: [string, string, MotifConstraints, RegExp][] = [
  ['IUPAC codes, either case and U', DNA, { avoid: ['cg', 'UAR'] }, /^(?!.*(CG|TA[AG]))/],
  ['overlapping required motifs', DNA, { require: ['CCA', 'CAN', 'T'] }, /^(?=.*CCA)(?=.*CA.)(?=.*T)/],
  [
    'both strands',
    DNA,
    { avoid: ['AA'], require: ['GGM'], bothStrands: true },
    /^(?!.*(AA|TT)).*(GG[AC]|[GT]CC)/,
  ],
  ['aliases that merge', 'SYMBOLS = LETTERS ALIASES = a=A b=u c=T d=a', { avoid: ['AT'] }, /^(?!.*[Aa][uT])/],
  [
    'an alias that drops',
    'SYMBOLS = LETTERS ALIASES = b=""',
    { avoid: ['ac'], require: ['dd'] },
    /^(?!.*ac).*dd/,
  ],
  [
    'aliases that lengthen',
    'SYMBOLS = LETTERS ALIASES = a=xy b=yxz c=x',
    { avoid: ['yy'], require: ['zx'] },
    /^(?!.*yy).*zx/,
  ],
  ['codons', 'ALIASES = a=GAA b=TTC c=AGA d=ATT', { avoid: ['GAATT'] }, /^(?!.*(GAA TT|GA ATT))/],
  ['whole words', 'ALIASES = a=the b=then c="he said"', { avoid: ['the he', 'dd'] }, /^(?!.*(the he|\bd d))/],
  ['letters that only look like IUPAC codes', 'SYMBOLS = LETTERS', { avoid: ['ab'] }, /^(?!.*ab)/],
];

describe.each([
  ['conditioning', true],
  ['rejection', false],
])('%s', (_, exact) => {
  it.each(CASES)('gives the conditional law with %s', (_, clauses, constraints, passes) => {
    const model = load(clauses, exact);
    assertFollows(
      generate(constrain(model, constraints), { size: 5, count: 3000, seed: 1 }),
      conditionalLaw(model, 5, passes),
    );
  });

  it('adds constraints to a constrained model', () => {
    const model = constrain(constrain(load(DNA, exact), { avoid: ['CC'] }), { require: ['AT'] });
    assertFollows(
      generate(model, { size: 4, count: 2000, seed: 1 }),
      conditionalLaw(model, 4, /^(?!.*CC).*AT/),
    );
  });

  it('annotates the sequence that it gives, and no other', () => {
    const run = createRun(constrain(load(DNA, exact), { require: ['ATTA'] }), {
      size: 12,
      count: 20,
      seed: 1,
    });
    for (let index = 0; index < run.count; index++) {
      const parts: string[] = [];
      Array.from(run.draw(index, (start, end, label) => parts.push(`${start} ${end} ${label}`)));
      let high = false;
      const states = Array.from(drawText(run, index), (base) => {
        high = base === 'T' || (base === 'G' && !high);
        return high ? 'h' : 'l';
      });
      const runs = [...states.join('').matchAll(/h+|l+/g)];
      expect(parts).toEqual(
        runs.map(
          ({ 0: text, index }) => `${index} ${index + text.length} ${text[0] === 'h' ? 'high' : 'low'}`,
        ),
      );
    }
  });
});

describe('bad constraints', () => {
  it.each<[string, MotifConstraints, RegExp]>([
    [DNA, { avoid: ['ACE'] }, /"ACE" has "E", which is outside the alphabet.*\n.*A C G T/],
    ['ALIASES = a=the', { avoid: ['th'] }, /"th" is outside the alphabet/],
    ['ALIASES = a=x', { avoid: ['a'] }, /outside the alphabet/],
    [DNA, { avoid: [' '] }, /empty/],
    [DNA, { bothStrands: true }, /needs a motif/],
    ['', { avoid: ['ab'], bothStrands: true }, /needs sequences of nucleotides/],
    [DNA, { avoid: ['CG'], require: ['ACG'] }, /no sequence.* avoids "CG" and holds "ACG"/],
    [DNA, { require: ['ACGTAC', 'TACG'] }, /no word of size 5 that holds "ACGTAC", "TACG"\n.* is 7/],
    [DNA, { avoid: ['NNN'] }, /no word of size 5 that avoids "NNN"\n.* is 2/],
    [DNA, { avoid: [`A${'N'.repeat(40)}T`] }, /limit/],
  ])('%s %j', (clauses, constraints, message) => {
    expect(() => generate(constrain(load(clauses), constraints), { size: 5 })).toThrow(message);
  });

  it('say when rejection has failed', () => {
    const model = constrain(load(DNA, false), { avoid: ['CG'] });
    expect(() => generate(model, { size: 100_000, seed: 1 })).toThrow(/limit of rejection\n.*CHAIN model/);
  });
});

describe('MotifCounter', () => {
  const dna = { printed: [...'ACGTN'], spacing: 'LETTERS' } as const;
  const encode = (text: string) => Uint8Array.from(text, (letter) => dna.printed.indexOf(letter as 'A'));
  const random = new Random(1);
  const text = Array.from({ length: 100_000 }, () => 'ACGT'[random.below(4)]).join('');
  const occurrences = (pattern: string) => text.match(new RegExp(`(?=${pattern})`, 'g'))!.length;

  it('counts overlaps, across chunks and beyond its cache of states', () => {
    const counter = new MotifCounter(dna, ['AAA', 'cg', 'GRY', 'CG', `A${'N'.repeat(36)}T`]);
    for (let start = 0; start < text.length; start += 777)
      counter.add(encode(text.slice(start, start + 777)));
    expect([...counter.counts]).toEqual(['AAA', 'CG', 'G[AG][CT]', 'CG', 'A.{36}T'].map(occurrences));
    expect(counter.lengths).toEqual([3, 2, 3, 2, 38]);
  });

  it('counts a site once, whichever strands match there', () => {
    const counter = new MotifCounter(dna, ['GAATTC', 'AAC', 'CR'], { bothStrands: true });
    counter.add(encode(text));
    expect([...counter.counts]).toEqual(['GAATTC', 'AAC|GTT', 'C[AG]|[CT]G'].map(occurrences));
  });

  it('joins no two sequences, and matches an unknown base with N alone', () => {
    const counter = new MotifCounter(dna, ['CG', 'CN', 'CV']);
    for (const sequence of ['AC', 'GCN']) {
      counter.add(encode(sequence));
      counter.endSequence();
    }
    expect([...counter.counts]).toEqual([0, 1, 0]);
    counter.reset();
    expect([...counter.counts]).toEqual([0, 0, 0]);
  });

  it('finds each occurrence inside a long symbol', () => {
    const counter = new MotifCounter({ printed: ['AAA', ''], spacing: 'WORDS' }, ['AA']);
    counter.add(Uint8Array.of(0, 1, 0));
    expect([...counter.counts]).toEqual([5]);
  });
});
