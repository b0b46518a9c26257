// Scans a piece of text 16 bytes at a time. The caller keeps a zero after the text, and 16 spare bytes.

const LF: u8 = 0x0a;
const CR: u8 = 0x0d;

let lastWritten: usize = 0;
let lastCrossed: i32 = 0;

/** Where the last call to `copyPlain` would have written next. */
export function written(): usize {
  return lastWritten;
}

/** How many line ends that call crossed. */
export function crossed(): i32 {
  return lastCrossed;
}

/** The first line end from `at`, or `end`. */
export function lineEnd(at: usize, end: usize): usize {
  for (; at < end; at += 16) {
    const bytes = v128.load(at);
    const ends = i8x16.bitmask(v128.or(i8x16.eq(bytes, i8x16.splat(LF)), i8x16.eq(bytes, i8x16.splat(CR))));
    if (ends) return at + ctz(ends);
  }
  return end;
}

/**
 * Copies the ASCII characters from `lowest` up, but for `>`, to `to`, and skips spaces. It stops at any other byte,
 * but if `acrossLines` it goes on over a line end that a letter follows. Returns where it stopped.
 */
export function copyPlain(at: usize, to: usize, lowest: i8, acrossLines: bool): usize {
  const floor = i8x16.splat(lowest);
  let lines = 0;
  while (true) {
    const bytes = v128.load(at);
    v128.store(to, bytes);
    // Bytes from 0x7f up turn negative when 1 is added, or stay below the floor.
    const low = i8x16.le_s(i8x16.add(bytes, i8x16.splat(1)), floor);
    const stops = i8x16.bitmask(v128.or(low, i8x16.eq(bytes, i8x16.splat(0x3e))));
    if (!stops) {
      at += 16;
      to += 16;
      continue;
    }
    at += ctz(stops);
    to += ctz(stops);
    const stop = load<u8>(at);
    if (stop == 0x20) {
      at++;
      continue;
    }
    if (!acrossLines || (stop != LF && stop != CR)) break;
    const next = at + (stop == CR && load<u8>(at + 1) == LF ? 2 : 1);
    if (<u32>((load<u8>(next) | 0x20) - 0x61) >= 26) break;
    // "LOCU" and "ID  " may open a record of GenBank or EMBL, which the caller must see.
    if (load<u32>(next) == 0x55434f4c || load<u32>(next) == 0x20204449) break;
    at = next;
    lines++;
  }
  lastWritten = to;
  lastCrossed = lines;
  return at;
}
