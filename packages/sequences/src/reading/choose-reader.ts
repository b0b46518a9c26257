import { InputError } from '@genrgens/core';
import { textFormatOf } from '@genrgens/core/decoding';
import { databaseReader, EMBL, GENBANK } from './database.js';
import { fastaReader } from './fasta.js';
import { fastqReader } from './fastq.js';
import type { FormatReader, ReaderContext } from './format-reader.js';

/** The reader for a file that starts with `opening`. Text is taken as it comes, unless it is in one of our formats. */
export function chooseReader(
  opening: string,
  name: string,
  context: ReaderContext,
  isText: boolean,
): FormatReader {
  const format = textFormatOf(opening);
  switch (format?.name) {
    case 'fasta':
      return fastaReader(context, true, isText);
    case 'fastq':
      return fastqReader(context);
    case 'genbank':
      return databaseReader(context, GENBANK);
    case 'embl':
      return databaseReader(context, EMBL);
  }
  if (isText) return fastaReader(context, false, true);
  if (format) {
    throw new InputError({
      message: `${name}: this is ${format.kind}, not a sequence file`,
      hint: format.hint,
    });
  }
  refusePreamble(opening, name);
  return fastaReader(context, false, false);
}

/** Bases before the first title are a record that lacks one. Words there would be counted as letters. */
function refusePreamble(opening: string, name: string): void {
  const lines = opening.split(/\r\n?|\n/).map((line) => line.trim());
  const title = lines.findIndex((line) => line[0] === '>');
  const stray = lines.findIndex((line) => !/^([#;]|[ACGTUN\d\s.-]*$)/i.test(line));
  if (stray < 0 || stray >= title) return;
  throw new InputError({
    message: 'this line stands before the first title of a FASTA file',
    hint: 'Remove it, or start it with ";" for a comment or with ">" for a title.',
    location: {
      file: name,
      line: stray + 1,
      column: 1,
      excerpt: { text: lines[stray].slice(0, 80), offset: 0 },
    },
  });
}
