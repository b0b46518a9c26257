// Counts bytes into 256 cells of 32 bits at address 0.

/** As many vectors as a lane of 8 bits can count. */
const STRETCH: usize = 255 * 16;

function sum(lanes: v128): u32 {
  const quarters = i32x4.extadd_pairwise_i16x8_u(i16x8.extadd_pairwise_i8x16_u(lanes));
  return (
    i32x4.extract_lane(quarters, 0) +
    i32x4.extract_lane(quarters, 1) +
    i32x4.extract_lane(quarters, 2) +
    i32x4.extract_lane(quarters, 3)
  );
}

function add(byte: u32, count: u32): void {
  store<u32>(byte << 2, load<u32>(byte << 2) + count);
}

/** Counts a stretch under lower case if it holds only A, C, G, T, U and N, and tells whether it did. */
function countBases(from: usize): bool {
  let a = i8x16.splat(0);
  let c = a;
  let g = a;
  let t = a;
  let u = a;
  let n = a;
  for (let at = from; at < from + STRETCH; at += 16) {
    const bytes = v128.or(v128.load(at), i8x16.splat(0x20));
    a = i8x16.sub(a, i8x16.eq(bytes, i8x16.splat(0x61)));
    c = i8x16.sub(c, i8x16.eq(bytes, i8x16.splat(0x63)));
    g = i8x16.sub(g, i8x16.eq(bytes, i8x16.splat(0x67)));
    t = i8x16.sub(t, i8x16.eq(bytes, i8x16.splat(0x74)));
    u = i8x16.sub(u, i8x16.eq(bytes, i8x16.splat(0x75)));
    n = i8x16.sub(n, i8x16.eq(bytes, i8x16.splat(0x6e)));
  }
  if (sum(a) + sum(c) + sum(g) + sum(t) + sum(u) + sum(n) != <u32>STRETCH) return false;
  add(0x61, sum(a));
  add(0x63, sum(c));
  add(0x67, sum(g));
  add(0x74, sum(t));
  add(0x75, sum(u));
  add(0x6e, sum(n));
  return true;
}

export function count(from: usize, end: usize): void {
  for (; from < end; from += STRETCH) {
    if (from + STRETCH <= end && countBases(from)) continue;
    for (let at = from, stop = min(from + STRETCH, end); at < stop; at++) add(load<u8>(at), 1);
  }
}
