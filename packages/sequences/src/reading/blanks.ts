const DOS_END_OF_FILE = 0x1a;

/** The length of the blank that starts at `at` in UTF-8, or 0. Line ends are not blanks; marks of no width are. */
export function blankLength(bytes: Uint8Array, at: number): number {
  const byte = bytes[at];
  if (byte < 0x80)
    return Number(
      byte === 0x20 || byte === 0x09 || byte === 0x0b || byte === 0x0c || byte === DOS_END_OF_FILE,
    );
  // U+0085, U+00A0 and the soft hyphen
  if (byte === 0xc2)
    return bytes[at + 1] === 0x85 || bytes[at + 1] === 0xa0 || bytes[at + 1] === 0xad ? 2 : 0;
  if (byte >> 4 !== 0xe) return 0;
  const code = ((byte & 0xf) << 12) | ((bytes[at + 1] & 0x3f) << 6) | (bytes[at + 2] & 0x3f);
  const spaces = (code >= 0x2000 && code <= 0x200f) || (code >= 0x2028 && code <= 0x202f);
  return spaces || code === 0x1680 || code === 0x205f || code === 0x2060 || code === 0x3000 || code === 0xfeff
    ? 3
    : 0;
}
