import { InputError, type Progress } from '@genrgens/core';
import { chunksOf } from '@genrgens/core/decoding';
import { type Alphabet, alphabets, Composition, type InputFile, readBlocks } from '@genrgens/sequences';
import type { Settings } from '../options.js';
import { Backlog } from './backlog.js';
import { isSameKind } from './coding.js';
import type { Counter, WordTable } from './counter.js';
import { createCounter } from './create-counter.js';

/** What one pass over the files found. */
export interface Counted {
  readonly alphabet: Alphabet;
  readonly table: WordTable;
  /** Of all the files, and of each. */
  readonly composition: Composition;
  readonly compositions: readonly Composition[];
}

/** The same files, which now report how much of them has been read. */
function watch(files: readonly InputFile[], progress: Progress): InputFile[] {
  const total = files.reduce((sum, { size = NaN }) => sum + size, 0) || 0;
  let done = 0;
  return files.map((file) => ({
    name: file.name,
    gunzip: file.gunzip,
    async *stream() {
      for await (const chunk of chunksOf(file)) {
        progress('Reading sequences', done, total);
        done += chunk.length;
        yield chunk;
      }
      progress('Reading sequences', done, total);
    },
  }));
}

/** Counts in one pass, in the alphabet that is given, or else in the one that the whole input points to. */
export async function countFiles(files: readonly InputFile[], settings: Settings): Promise<Counted> {
  const composition = new Composition();
  const compositions: Composition[] = [];
  const backlog = new Backlog();
  const given = settings.alphabet && alphabets[settings.alphabet];
  const reading = { titles: false, text: settings.alphabet === 'text', warn: settings.warn };
  let alphabet = given;
  let counter: Counter | undefined = alphabet && createCounter(alphabet, settings);

  for (const file of watch(files, settings.progress)) {
    const own = new Composition();
    for await (const block of readBlocks(file, reading)) {
      own.add(block.characters);
      if (counter) counter.add(block.characters, block.starts);
      else backlog.hold(block);
      if (!counter && backlog.isFull) {
        alphabet = new Composition().add(composition).add(own).alphabet;
        counter = backlog.drainInto(createCounter(alphabet, settings));
      }
    }
    composition.add(own);
    compositions.push(own);
  }

  const final = given ?? composition.alphabet;
  counter ??= backlog.drainInto(createCounter(final, settings));
  if (alphabet && !isSameKind(alphabet, final)) {
    throw new InputError({
      message: `the sequences open as ${alphabet.name}, but as a whole they look like ${final.name}`,
      hint: 'Train on one kind of sequence, or say which it is with --alphabet.',
    });
  }
  return { alphabet: final, table: counter.finish(), composition, compositions };
}
