import { HighlightStyle, StreamLanguage, type StringStream, syntaxHighlighting } from '@codemirror/language';
import { tags } from '@lezer/highlight';

/** A clause's name: in upper case anywhere, or in any case where it starts a line. */
const CLAUSE = /^(?:[A-Z]{4,}(?=\s*=)|(?:WHERE|SIZE)\b)/;
const LEADING_CLAUSE = /^[a-z]{4,}(?=\s*=)/i;
const NUMBER = /^\d+(?:\.\d+)?(?:e[-+]?\d+)?(?![\p{L}_])/iu;

/** Colours what all model types share. The real parsers run in the worker, and report the errors. */
function token(stream: StringStream): string | null {
  if (stream.eatSpace()) return null;
  const startsWord = stream.sol() || /\s/.test(stream.string[stream.pos - 1]);
  if (startsWord && stream.match(/^#.*/)) return 'comment';
  if (stream.match(/^(?:"""|["“][^"”]*["”])/)) return 'string';
  if (stream.match(CLAUSE) || (stream.sol() && stream.match(LEADING_CLAUSE))) return 'keyword';
  if (stream.match(NUMBER)) return 'number';
  if (stream.match(/^(?:->|::=|[→=;:|*+?ε])/)) return 'operator';
  if (!stream.match(/^[\p{L}_][\p{L}\d_']*/u)) stream.next();
  return null;
}

export const highlighting = [
  StreamLanguage.define({ token, languageData: { commentTokens: { line: '#' } } }),
  syntaxHighlighting(
    HighlightStyle.define([
      { tag: tags.comment, class: 'comment' },
      { tag: tags.keyword, class: 'clause' },
      { tag: tags.number, class: 'number' },
      { tag: tags.string, class: 'string' },
      { tag: tags.operator, class: 'operator' },
    ]),
  ),
];
