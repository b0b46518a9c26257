import { InputError, type Warn } from '@genrgens/core';
import { decodeStream, type InputFile } from '@genrgens/core/decoding';
import { chooseReader } from './choose-reader.js';
import type { FormatReader, LineAction, ReaderContext } from './format-reader.js';
import { LineScanner } from './line-scanner.js';

/** A stretch of a file: parts of records, or thousands of whole ones. */
export interface SequenceBlock {
  /** Every character of the sequences but blanks, in UTF-8, under 1 MB. The next block overwrites them. */
  readonly characters: Uint8Array;
  /** The offsets at which records start. What comes before the first goes on from the last block. */
  readonly starts: readonly number[];
  /** The title of each record that starts here, unless titles were declined. */
  readonly titles: readonly string[];
}

/** How to read blocks. */
export interface BlockOptions {
  /** The file is text: a format that is not one of sequences is read as a flat file, and not refused. */
  readonly text?: boolean | undefined;
  /** `false` saves the time of decoding them. */
  readonly titles?: boolean | undefined;
  /** Hears of a bgzip file that may be truncated. */
  readonly warn?: Warn | undefined;
}

/**
 * Reads a FASTA, FASTQ, GenBank, EMBL or flat file in constant memory, with no cost for each record but a number.
 * Blocks do not depend on how the stream was cut. A file with no record is an `InputError`.
 */
export async function* readBlocks(
  file: InputFile,
  options: BlockOptions = {},
): AsyncGenerator<SequenceBlock, void> {
  const { text = false, titles: wantsTitles = true, warn } = options;
  const scanner = new LineScanner(file.name);
  let starts: number[] = [];
  let titles: string[] = [];
  let isEmpty = true;
  const context: ReaderContext = {
    scanner,
    wantsTitles,
    startRecord(title) {
      starts.push(scanner.kept);
      if (wantsTitles) titles.push(title.trim());
      isEmpty = false;
    },
  };
  const skipLine = (): void => scanner.skipLine();
  let reader: FormatReader | undefined;
  /** What is being done with the current line. It outlasts a piece when the line does. */
  let action: LineAction | undefined;

  function scan(format: FormatReader): void {
    while (!scanner.done) {
      if (!action) scanner.skipIndent();
      if (scanner.atLineEnd) {
        scanner.nextLine();
        action = undefined;
      } else if (!scanner.done) {
        action ??= format.startLine() ?? skipLine;
        action();
      }
    }
  }

  for await (const piece of decodeStream(file, warn)) {
    reader ??= chooseReader(new TextDecoder().decode(piece), file.name, context, text);
    scanner.load(piece);
    scan(reader);
    yield { characters: scanner.output, starts, titles };
    [starts, titles] = [[], []];
  }
  reader?.finish();
  scanner.release();
  if (isEmpty) throw new InputError(`${file.name}: the file is empty, or holds no sequence`);
}
