import { MotifCounter } from '@genrgens/automata';
import { cite, type Codes, type Context, freshSeed, InputError, OptionError } from '@genrgens/core';
import { checkWhole, letterCounts, lettersPerSymbol } from '@genrgens/core/internal';
import { modelRun, type NullModel, type ObservedRecord, resampledRun } from './null-run.js';
import { Speller } from './speller.js';
import { knownStretches } from './stretches.js';
import { type MotifSignificance, summarise } from './summarise.js';

/** What to count, where, and against what. */
export interface SignificanceOptions extends Partial<Context> {
  readonly observed: readonly ObservedRecord[];
  /** Over nucleotides they take IUPAC codes and any case, with U = T. */
  readonly motifs: readonly string[];
  readonly nullModel: NullModel;
  /** The number of random sets. The default is 1,000. */
  readonly count?: number | undefined;
  /** A whole number below 2^53. The default is a fresh one. */
  readonly seed?: number | undefined;
  /** A site counts, once, if the motif or its reverse complement matches there. */
  readonly bothStrands?: boolean | undefined;
}

/** The limit on motifs times sets. */
const MOST_COUNTS = 2 ** 27;
/** The letters between two reports of progress. */
const STRIDE = 2 ** 16;

/**
 * Counts each motif, overlaps included, in the observed records and in random sets of the same lengths. A window
 * that holds an unknown letter in an observed record is counted neither there nor in the random sets.
 */
export function significance(request: SignificanceOptions): MotifSignificance[] {
  const {
    observed,
    motifs,
    nullModel,
    count = 1000,
    seed = freshSeed(),
    bothStrands,
    warn,
    progress,
  } = request;
  checkRequest(motifs, count);
  const { records, run, otherLetters } =
    typeof nullModel === 'function'
      ? resampledRun(nullModel, observed, { count, seed })
      : modelRun(nullModel, observed, { ...request, count, seed });
  const speller = new Speller(run.printed, otherLetters);
  const counter = new MotifCounter({ printed: speller.letters, spacing: 'LETTERS' }, motifs, { bothStrands });

  const layouts = records.map(({ letters }) => {
    const codes = speller.observed(letters);
    const bounds = knownStretches(codes, (code) => code !== speller.unknown);
    countWithin(counter, [codes], bounds, (chunk) => chunk);
    return { bounds, length: codes.length };
  });
  const observedCounts = counter.counts.slice();
  checkKnown(layouts, speller, request);

  const nullCounts = motifs.map(() => new Float64Array(count));
  const spell = (chunk: Codes): Codes => speller.random(chunk);
  const total = count * layouts.reduce((sum, { length }) => sum + length, 0);
  let [done, nextReport] = [0, 0];
  const leeway = lettersPerSymbol(letterCounts(run.printed));
  let misfit: { record: number; longer: boolean } | undefined;
  layouts.forEach(({ bounds, length }, record) => {
    for (let set = 0; set < count; set++, done += length) {
      if (done >= nextReport) {
        progress?.('counting in random sets', done, total);
        nextReport = done + STRIDE;
      }
      counter.reset();
      const letters = countWithin(counter, run.draw(record * count + set), bounds, spell);
      // The last of several letters in a symbol may lie past the end.
      if (letters < (bounds.at(-1) ?? 0) || letters >= length + leeway)
        misfit ??= { record, longer: letters > length };
      for (let motif = 0; motif < motifs.length; motif++) nullCounts[motif][set] += counter.counts[motif];
    }
  });
  if (misfit) {
    const record = cite(records[misfit.record].id);
    warn?.({
      message: misfit.longer
        ? `the model gave sequences longer than the record ${record}, and their ends are not counted`
        : `the model gave sequences shorter than the record ${record}, so the means are too low`,
      hint: 'Use a model that prints as many letters as its size.',
    });
  }
  return motifs.map((motif, index) => summarise(motif, observedCounts[index], nullCounts[index]));
}

function checkRequest(motifs: readonly string[], count: number): void {
  checkWhole('number of random sets', count, 1);
  if (motifs.length === 0) {
    throw new OptionError({ message: 'there is no motif to count', hint: 'Give one as --motif MOTIF.' });
  }
  if (motifs.length * count > MOST_COUNTS) {
    throw new InputError({
      message: `the motifs times the random sets pass the limit of ${MOST_COUNTS}`,
      hint: 'Use a smaller -nb.',
    });
  }
}

function checkKnown(
  layouts: readonly { bounds: readonly number[]; length: number }[],
  { letters }: Speller,
  { warn }: SignificanceOptions,
): void {
  let [known, all] = [0, 0];
  for (const { bounds, length } of layouts) {
    for (let i = 0; i < bounds.length; i += 2) known += bounds[i + 1] - bounds[i];
    all += length;
  }
  const hint = `The null model's letters are ${[...new Set(letters)].slice(0, 30).join(' ')}`;
  if (known === 0) throw new InputError({ message: 'the observed records have no known letter', hint });
  if (known === all) return;
  warn?.({
    message: `${all - known} of the ${all} observed letters are unknown, and no window that holds one is counted`,
    hint,
  });
}

/** Counts within the stretches that `bounds` marks, and returns the length of the sequence. */
function countWithin(
  counter: MotifCounter,
  chunks: Iterable<Codes>,
  bounds: readonly number[],
  spell: (chunk: Codes) => Codes,
): number {
  let offset = 0;
  let next = 0;
  for (const chunk of chunks) {
    const letters = spell(chunk);
    const end = offset + letters.length;
    for (; next < bounds.length && bounds[next] < end; next += 2) {
      const [from, to] = [Math.max(bounds[next] - offset, 0), bounds[next + 1] - offset];
      counter.add(from === 0 && to >= letters.length ? letters : letters.subarray(from, to));
      if (to > letters.length) break;
      counter.endSequence();
    }
    offset = end;
  }
  counter.endSequence();
  return offset;
}
