import type { Source } from '../diagnostics/source.js';

const UNICODE_BLANKS = String.raw`\u0085\u00a0\u1680\u2000-\u200b\u2028\u2029\u202f\u205f\u2060\u3000\ufeff`;
const BLANK = new RegExp(String.raw`[\0- ${UNICODE_BLANKS}]`);
const PRIMES = /[‘’′]/g;
/** A quoted symbol, a comment mark, or a character that reads as another. */
const LANDMARK = String.raw`"""|"[^"\r\n]*"|[“”„][^"“”\r\n]*["“”]|[#‘’′${UNICODE_BLANKS}]`;

/** Blanks the comments and plains the typography of a description file, keeping every offset. */
export function createSource(name: string, verbatim: string): Source {
  const landmarks = new RegExp(LANDMARK, 'g');
  const lineEnd = /[\r\n]|$/g;
  const parts: string[] = [];
  let copied = 0;
  for (let found; (found = landmarks.exec(verbatim));) {
    const { 0: mark, index } = found;
    let plain: string;
    if (mark === '#') {
      if (index > 0 && !BLANK.test(verbatim[index - 1])) continue;
      lineEnd.lastIndex = index;
      landmarks.lastIndex = lineEnd.exec(verbatim)!.index;
      plain = ' '.repeat(landmarks.lastIndex - index);
    } else if (mark.length > 1) plain = `"${mark.slice(1, -1).replace(PRIMES, "'")}"`;
    else plain = BLANK.test(mark) ? ' ' : "'";
    parts.push(verbatim.slice(copied, index), plain);
    copied = landmarks.lastIndex;
  }
  parts.push(verbatim.slice(copied));
  return { name, text: parts.join(''), verbatim };
}
