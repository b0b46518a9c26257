import { InputError } from '@genrgens/core';
import { textFormatOf } from '@genrgens/core/decoding';
import { databaseReader, EMBL, GENBANK } from './database.js';
import { fastaReader } from './fasta.js';
import { fastqReader } from './fastq.js';
import type { FormatReader, ReaderContext } from './format-reader.js';

/** So many bases in a row are no accident in a protein or a text. */
const FEWEST_BASES = 20;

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
      if (isText && !/^\s{0,9}\+/m.test(opening)) break;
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

/** Words above the first title, or above a flat sequence of bases, would be counted as letters. */
function refusePreamble(opening: string, name: string): void {
  const lines = opening.split(/\r\n?|\n/).map((line) => line.trim());
  const isStray = (line: string): boolean => !/^([#;]|[ACGTUN\d\s.-]*$)/i.test(line);
  const stray = lines.findIndex(isStray);
  if (stray < 0 || lines[stray][0] === '>') return;
  const rest = lines.slice(stray + 1);
  const isBeforeTitle = rest.some((line) => line[0] === '>');
  const isTitle =
    !lines.slice(0, stray).some((line) => /^[A-Z]/i.test(line)) &&
    /[EFIJLOPQZ]/i.test(lines[stray]) &&
    !rest.some(isStray) &&
    rest.join('').replace(/[^ACGTU]/gi, '').length >= FEWEST_BASES;
  if (!isBeforeTitle && !isTitle) return;
  throw new InputError({
    message: isBeforeTitle
      ? 'this line stands before the first title of a FASTA file'
      : 'this line looks like a title, but lacks its ">"',
    hint: 'Remove it, or start it with ";" for a comment or with ">" for a title.',
    location: {
      file: name,
      line: stray + 1,
      column: 1,
      excerpt: { text: lines[stray].slice(0, 80), offset: 0 },
    },
  });
}
