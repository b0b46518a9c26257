// Counts words in a table with a 32-bit cell for each word and phase. A word is its letters' codes, end to end.
// The code of each byte stands at address 0.

const UNKNOWN: u32 = 0xfe;
const DROPPED: u32 = 0xff;

let order: u32 = 0;
let phases: u32 = 1;
let bits: u32 = 2;
let table: usize = 0;

let lastWord: u32 = 0;
let lastPhase: u32 = 0;
/** How many more known letters, and how many more positions in the record, come before a word ends. */
let knownToGo: u32 = 0;
let positionsToGo: u32 = 0;
let skippedWords: f64 = 0;

export function configure(wordOrder: u32, phaseCount: u32, letterBits: u32, tableAddress: usize): void {
  order = wordOrder;
  phases = phaseCount;
  bits = letterBits;
  table = tableAddress;
}

export function startRecord(): void {
  knownToGo = positionsToGo = order;
  lastPhase = 0;
}

/** How many words held an unknown letter. */
export function skipped(): f64 {
  return skippedWords;
}

function bump(cell: usize): void {
  store<u32>(cell, load<u32>(cell) + 1);
}

/** Counts the words that end from `at` to `end`, for any alphabet. */
export function countLetters(at: usize, end: usize): void {
  const mask = ((<u32>1) << (bits * (order + 1))) - 1;
  let word = lastWord;
  let phase = lastPhase;
  let known = knownToGo;
  let positions = positionsToGo;
  let lost = 0;
  for (; at < end; at++) {
    const code = <u32>load<u8>(load<u8>(at));
    if (code < UNKNOWN) {
      word = ((word << bits) | code) & mask;
      if (!known) bump(table + ((word * phases + phase) << 2));
      else {
        known--;
        if (positions) positions--;
        else lost++;
      }
    } else if (code == DROPPED) continue;
    else {
      known = order;
      if (positions) positions--;
      else lost++;
    }
    phase = phase + 1 == phases ? 0 : phase + 1;
  }
  lastWord = word;
  lastPhase = phase;
  knownToGo = known;
  positionsToGo = positions;
  skippedWords += lost;
}

/** The codes of 16 bases in 32 bits, the first base highest. */
function pack(codes: v128): u32 {
  const pairs = v128.and(v128.or(i16x8.shl(codes, 2), i16x8.shr_u(codes, 8)), i16x8.splat(0xf));
  const fours = v128.or(i32x4.shl(pairs, 4), i32x4.shr_u(pairs, 16));
  return i32x4.extract_lane(i8x16.swizzle(fours, i8x16(12, 8, 4, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0)), 0);
}

/** Counts the four words that end in the low byte of `history`, which is shifted by 2 to give addresses. */
function bumpFour(cells: usize, history: u64, mask: u32): void {
  bump(cells + ((<u32>(history >> 6)) & mask));
  bump(cells + ((<u32>(history >> 4)) & mask));
  bump(cells + ((<u32>(history >> 2)) & mask));
  bump(cells + ((<u32>history) & mask));
}

/** Counts 16 bases at a time while all are A, C, G, T or U, which their low 4 bits tell apart. Returns where it stopped. */
function countRuns(at: usize, end: usize): usize {
  const bases = i8x16(0, 0x61, 0, 0x63, 0x74, 0x75, 0, 0x67, 0, 0, 0, 0, 0, 0, 0, 0);
  const codes = i8x16(0, 0, 0, 1, 3, 3, 0, 2, 0, 0, 0, 0, 0, 0, 0, 0);
  const mask = ((<u32>1) << (2 * (order + 1))) - 1;
  const cells = table;
  const period = phases;
  let history = <u64>lastWord;
  let phase = lastPhase;
  for (; at + 16 <= end; at += 16) {
    const bytes = v128.load(at);
    const low = v128.and(bytes, i8x16.splat(0xf));
    if (!i8x16.all_true(i8x16.eq(i8x16.swizzle(bases, low), v128.or(bytes, i8x16.splat(0x20))))) break;
    history = (history << 32) | (<u64>pack(i8x16.swizzle(codes, low)));
    if (period == 1) {
      bumpFour(cells, history >> 22, mask << 2);
      bumpFour(cells, history >> 14, mask << 2);
      bumpFour(cells, history >> 6, mask << 2);
      bumpFour(cells, history << 2, mask << 2);
    } else {
      for (let shift = 30; shift >= 0; shift -= 2) {
        bump(cells + ((((<u32>(history >> shift)) & mask) * period + phase) << 2));
        phase = phase + 1 == period ? 0 : phase + 1;
      }
    }
  }
  lastWord = (<u32>history) & mask;
  lastPhase = phase;
  return at;
}

/** As `countLetters`, but faster, for the four bases in either case. */
export function countBases(at: usize, end: usize): void {
  while (at < end) {
    if (!knownToGo) at = countRuns(at, end);
    const stop = min(at + <usize>(knownToGo > 0 ? knownToGo : <u32>16), end);
    countLetters(at, stop);
    at = stop;
  }
}
