/**
 * Streaming readers and writers of sequence files, and the alphabets of sequences.
 * @module sequences
 */

// Reading
export type { InputFile } from '@genrgens/core/decoding';
export { type HoldOptions, holdRecords, packRecords } from './reading/hold-records.js';
export { type HeldRecord, listRecords, type PackedRecords } from './reading/packed-records.js';
export { type BlockOptions, readBlocks, type SequenceBlock } from './reading/read-blocks.js';
export {
  readLengths,
  type ReadOptions,
  readRecords,
  type RecordHeader,
  type SequenceLength,
  type SequenceRecord,
} from './reading/read-records.js';

// Alphabets
export { type Alphabet, type AlphabetName, alphabets, isFiller } from './alphabets/alphabet.js';
export { Composition } from './alphabets/composition.js';

// Writing
export * from './writing/index.js';
