import { type FormatReader, mixedFormats, type ReaderContext, TRUNCATED } from './format-reader.js';

/** The keywords that start the lines of a database's records. */
interface Layout {
  readonly name: string;
  readonly opening: string;
  /** The line that gives a better id than the opening one. */
  readonly version?: string;
  readonly description: string;
  /** The line after which the letters stand, with position numbers, up to `//`. */
  readonly sequence: string;
}

export const GENBANK: Layout = {
  name: 'GenBank',
  opening: 'LOCUS',
  version: 'VERSION',
  description: 'DEFINITION',
  sequence: 'ORIGIN',
};
export const EMBL: Layout = { name: 'EMBL', opening: 'ID', description: 'DE', sequence: 'SQ' };

const SLASH = 0x2f;
const LONGEST_DESCRIPTION = 1 << 16;

/** GenBank, EMBL and UniProt. A record with no letters, such as a list of contigs, is an empty one. */
export function databaseReader(context: ReaderContext, layout: Layout): FormatReader {
  const { scanner } = context;
  const opening = `${layout.opening} `;
  let part: 'between' | 'header' | 'sequence' = 'between';
  let id = '';
  let description = '';
  let field = '';
  /** The length that the opening line states, less the letters read. */
  let missing = 0;
  /** Keywords stand as far in as the opening one. Deeper lines continue a field. */
  let margin = 0;

  function readLetters(): void {
    const before = scanner.kept;
    scanner.keep('numbered');
    missing -= scanner.kept - before;
  }

  function readHeaderLine(): void {
    const { indent } = scanner;
    const line = scanner.readLine().trimEnd();
    const continued = part === 'header' && indent > margin;
    const [keyword] = continued ? [''] : line.split(/\s/, 1);
    const value = line.slice(keyword.length).trimStart();
    if (!continued) field = keyword;
    if (keyword === layout.opening) {
      if (part === 'header') throw unclosed();
      [part, margin, id, description] = ['header', indent, value.split(/[\s;]/, 1)[0], ''];
      missing = Number(/\s(\d+)\s(bp|aa)\b/i.exec(value)?.[1] ?? 0);
    } else if (keyword === layout.sequence || (keyword === '//' && part === 'header')) {
      context.startRecord(`${id} ${description}`);
      part = keyword === '//' ? 'between' : 'sequence';
      id = description = '';
    } else if (part === 'between') {
      if (line[0] === '>') throw mixedFormats(scanner, `a FASTA record follows ${layout.name} records`);
    } else if (keyword === layout.version) id = value.split(/\s/, 1)[0] || id;
    else if (field === layout.description && description.length < LONGEST_DESCRIPTION) {
      description += description ? ` ${value}` : value;
    }
  }

  function unclosed(): Error {
    return scanner.error(
      `the ${layout.name} record before this line is not closed`,
      'End each record with a line that reads //.',
    );
  }

  return {
    startLine() {
      if (part !== 'sequence') readHeaderLine();
      else if (scanner.byte === SLASH) part = 'between';
      else if (scanner.startsWith(opening) || scanner.startsWith('>')) throw unclosed();
      else return readLetters;
      return undefined;
    },
    finish() {
      if (part === 'header' || (part === 'sequence' && missing > 0)) {
        throw scanner.error(`the file ends inside a record of ${layout.name}`, TRUNCATED);
      }
    },
  };
}
