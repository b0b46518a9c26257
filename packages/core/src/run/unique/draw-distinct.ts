import type { Annotate, Codes } from '../../contract/sampler.js';
import { InputError } from '../../diagnostics/errors.js';
import { grown } from '../../internal/grown.js';
import { Random } from '../../random/random.js';
import { MOST_SEQUENCES, MOST_SYMBOLS } from './limits.js';
import { onlyWord } from './only-word.js';
import { Urn, type UrnSetting } from './urn.js';
import { WordSet } from './word-set.js';

interface Request extends UrnSetting {
  /** The size of each record. */
  readonly sizes: readonly number[];
  /** The number of sequences for each record. */
  readonly count: number;
}

/** Up to this many words, drawing them all is a quick way to count them, and it sees through ambiguity. */
const FEW_WORDS = 100_000;
/** The largest size at which a model's exact count is cheap. */
const CHEAP_COUNT = 500;

/**
 * Draws every sequence of a request without replacement, and returns the way to look one up. Records take turns,
 * so that a larger count only adds sequences.
 */
export function drawDistinct(
  request: Request,
): (record: number, copy: number, annotate?: Annotate) => Iterable<Codes> {
  const { model, sampler, sizes, count, seed, context } = request;
  const wanted = new Map<number, number>();
  for (const size of sizes) wanted.set(size, (wanted.get(size) ?? 0) + count);
  for (const [size, asked] of wanted) checkAgainstCount(request, size, asked);

  const total = count * sizes.length;
  const symbols = count * sizes.reduce((sum, size) => sum + size, 0);
  const words = new WordSet(model);
  const urns = new Map([...wanted.keys()].map((size) => [size, new Urn(request, size, words)]));
  // A request past the limits gets a short try all the same: that there are few words is the better answer.
  const tooLarge = total > MOST_SEQUENCES || symbols > MOST_SYMBOLS;
  const trial = Math.min(FEW_WORDS, (20 * FEW_WORDS * total) / symbols);
  let streams = new Float64Array(0);
  for (let turn = 0; turn < total; turn++) {
    if (tooLarge && turn + 1 > trial) throw pastLimits();
    if (turn % 1024 === 0) context.progress?.('drawing unique sequences', turn, total);
    const size = sizes[turn % sizes.length];
    const urn = urns.get(size)!;
    const outcome = urn.take();
    if (outcome === 'exhausted') throw tooFewWords(request, `only ${urn.taken}`, size, wanted.get(size)!);
    if (outcome === 'stalled') throw stalled(urn.taken, wanted.get(size)!);
    if (model.annotates) (streams = grown(streams, turn + 1))[turn] = urn.stream;
  }

  return (record, copy, annotate) => {
    const turn = copy * sizes.length + record;
    if (!annotate || !model.annotates) return [words.word(turn)];
    const size = sizes[record];
    if (streams[turn] >= 0) return sampler.draw(size, new Random(seed, streams[turn], size), annotate);
    // The word came without its parts, so they are drawn given the word. Urns count their streams up from 0.
    const given = model.conditioned!(onlyWord(words.word(turn), model.symbols.length), context);
    given.prepare(size);
    return given.draw(size, new Random(seed, Number.MAX_SAFE_INTEGER - turn, size), annotate);
  };
}

/** A model's count is an upper bound: ambiguity, aliases and weights of 0 all leave fewer printed words. */
function checkAgainstCount(request: Request, size: number, asked: number): void {
  const { model, sampler, context } = request;
  if (asked <= FEW_WORDS || size > CHEAP_COUNT || sampler.ignoresSize) return;
  let most: bigint | undefined;
  try {
    most = model.count?.(size, context);
  } catch (error) {
    // Counting has limits of its own, which need not stop the draws.
    if (!(error instanceof InputError)) throw error;
  }
  if (most !== undefined && most > FEW_WORDS && most < asked) {
    throw tooFewWords(request, `at most ${most}`, size, asked);
  }
}

function tooFewWords({ sampler }: Request, existing: string, size: number, asked: number): InputError {
  const words = `distinct ${existing === 'only 1' ? 'word' : 'words'}`;
  const where = sampler.ignoresSize ? '' : ` of size ${size}`;
  return new InputError({
    message: `the model has ${existing} ${words}${where}, and ${asked} unique sequences were asked for`,
    hint: 'Ask for fewer, or drop --unique.',
  });
}

function stalled(found: number, asked: number): InputError {
  return new InputError({
    message: `found only ${found} of ${asked} unique sequences before the limit on repeated draws`,
    hint: 'The model has no other word, or the others are very unlikely. Ask for fewer, or drop --unique.',
  });
}

function pastLimits(): InputError {
  return new InputError({
    message: `--unique has a limit of ${MOST_SEQUENCES} sequences and ${MOST_SYMBOLS} symbols in all`,
    hint: 'It keeps them in memory. Ask for fewer, or drop --unique.',
  });
}
