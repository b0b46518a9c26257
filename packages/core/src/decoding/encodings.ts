import { InputError } from '../diagnostics/errors.js';

/** Bytes 0x80 to 0x9f, from the WHATWG Encoding Standard. Node 20's own decoder reads them as Latin-1. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

let utf8: TextDecoder | undefined;
let windows1252: TextDecoder | undefined;

function decodeWindows1252(bytes: Uint8Array): string {
  windows1252 ??= new TextDecoder('windows-1252');
  return windows1252.decode(bytes).replace(/[\x80-\x9f]/g, (char) => WINDOWS_1252[char.charCodeAt(0) - 0x80]);
}

/** The text of `bytes`, if they are UTF-8. A fatal decoder would cost an exception for each line that is not. */
function decodeUtf8(bytes: Uint8Array): string | undefined {
  utf8 ??= new TextDecoder('utf-8', { ignoreBOM: true });
  const text = utf8.decode(bytes);
  if (!text.includes('\ufffd')) return text;
  let written = 0;
  for (let at = 0; (at = bytes.indexOf(0xef, at) + 1) > 0;) {
    if (bytes[at] === 0xbf && bytes[at + 1] === 0xbd) written++;
  }
  return written > 0 && text.split('\ufffd', written + 2).length === written + 1 ? text : undefined;
}

/** UTF-8 if all of `bytes` is, and Windows-1252 otherwise. */
export function decodeEightBit(bytes: Uint8Array): string {
  return decodeUtf8(bytes) ?? decodeWindows1252(bytes);
}

/** The same line by line, for text that was joined from several sources. */
export function decodeMixedLines(bytes: Uint8Array): string {
  const whole = decodeUtf8(bytes);
  if (whole !== undefined) return whole;
  let at = 0;
  return decodeWindows1252(bytes).replace(/[^\r\n]*[\r\n]*/g, (line) => {
    at += line.length;
    return /[\x80-\uffff]/.test(line) ? (decodeUtf8(bytes.subarray(at - line.length, at)) ?? line) : line;
  });
}

/** A decoder of UTF-16 in chunks, the last of which is marked. */
export function utf16Decoder(encoding: string, name: string): (chunk: Uint8Array, last: boolean) => string {
  const decoder = new TextDecoder(encoding, { fatal: true });
  return (chunk, last) => {
    try {
      return decoder.decode(chunk, { stream: !last });
    } catch {
      throw new InputError({
        message: `${name}: this UTF-16 text is truncated or damaged`,
        hint: 'Save it again, as UTF-8 if you can.',
      });
    }
  };
}
