/** The text of a description file. */
export interface Source {
  /** The file's name, as errors show it. */
  readonly name: string;
  /** What parsers read: comments are blanked, and typographic quotes and blanks are plain ones. */
  readonly text: string;
  /** The text as it was written. Offsets are the same in both. */
  readonly verbatim: string;
}

/** A stretch of a source, in UTF-16 offsets, `end` excluded. */
export interface Span {
  readonly source: Source;
  readonly start: number;
  readonly end: number;
}

/** A place in a file. Lines and columns count from 1. */
export interface Location {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  /** How many characters of the line are meant. */
  readonly length?: number;
  /** The line, or part of a long one, and the 0-based offset of the place in it. */
  readonly excerpt?: { readonly text: string; readonly offset: number };
}

const EXCERPT_MARGIN = 60;

/** The line and column of a span. It reads the text up to there, so call it only to report something. */
export function locate({ source, start, end }: Span): Location {
  const text = source.verbatim;
  const lineEnds = /\r\n?|\n|$/g;
  let line = 1;
  let lineStart = 0;
  let lineEnd = lineEnds.exec(text)!.index;
  while (lineEnd < text.length && lineEnds.lastIndex <= start) {
    line++;
    lineStart = lineEnds.lastIndex;
    lineEnd = lineEnds.exec(text)!.index;
  }
  const from = Math.max(lineStart, start - EXCERPT_MARGIN);
  const to = Math.min(lineEnd, start + EXCERPT_MARGIN);
  const before = from > lineStart ? '…' : '';
  return {
    file: source.name,
    line,
    column: start - lineStart + 1,
    length: Math.max(1, Math.min(end, lineEnd) - start),
    excerpt: {
      text: before + text.slice(from, to) + (to < lineEnd ? '…' : ''),
      offset: before.length + start - from,
    },
  };
}
