// AssemblyScript: the shuffle of Fisher and Yates, with Lemire's unbiased draw.
// The generator is xoshiro256++ 1.0 (Blackman and Vigna, 2019). Its state is the first 32 bytes of memory.

// Of the `count` items at `items`, gives all those from `stop` on their final places. `stop` is at least 1.
function permute<Item>(items: usize, count: u32, stop: u32): void {
  let s0 = load<u64>(0);
  let s1 = load<u64>(8);
  let s2 = load<u64>(16);
  let s3 = load<u64>(24);
  while (count > stop) {
    const bits = rotl<u64>(s0 + s3, 23) + s0;
    const shifted = s1 << 17;
    s2 ^= s0;
    s3 ^= s1;
    s1 ^= s2;
    s0 ^= s3;
    s2 ^= shifted;
    s3 = rotl<u64>(s3, 45);
    count = inline.always(place<Item>(items, count, <u32>bits));
    if (count > stop) count = inline.always(place<Item>(items, count, <u32>(bits >> 32)));
  }
  store<u64>(0, s0);
  store<u64>(8, s1);
  store<u64>(16, s2);
  store<u64>(24, s3);
}

// Swaps a uniform item into the last place, unless `bits` must be rejected. Returns how many are left to place.
function place<Item>(items: usize, count: u32, bits: u32): u32 {
  const product = <u64>bits * <u64>count;
  if (<u32>product < count && <u32>product < (0 - count) % count) return count;
  const other = items + <usize>(product >> 32) * sizeof<Item>();
  const last = items + (count - 1) * sizeof<Item>();
  const item = load<Item>(other);
  store<Item>(other, load<Item>(last));
  store<Item>(last, item);
  return count - 1;
}

export function permute8(items: usize, count: u32, stop: u32): void {
  permute<u8>(items, count, stop);
}

export function permute16(items: usize, count: u32, stop: u32): void {
  permute<u16>(items, count, stop);
}

export function permute32(items: usize, count: u32, stop: u32): void {
  permute<u32>(items, count, stop);
}

// Bit `bit` of the next 16 cards of each of four piles.
function bitPlane(piles: usize, bit: i32): u64 {
  let plane: u64 = 0;
  for (let pile = 0; pile < 4; pile++) {
    const cards = v128.load(load<u32>(piles + 4 * pile));
    plane |= (<u64>i8x16.bitmask(i16x8.shl(cards, 7 - bit))) << (16 * pile);
  }
  return plane;
}

// Deals `count` cards, each from the pile that the one before names, and returns the last. `piles` holds the
// addresses of four piles of bytes, and byte `c` of `faces` is what card `c` writes to `out`. Sixteen cards of each
// pile are held in registers, so that no step waits for memory. It reads up to 16 bytes past a pile.
export function dealFour(piles: usize, faces: u32, card: u32, out: usize, count: u32): u32 {
  let shift = (<u64>card) << 3;
  for (const end = out + count; out < end;) {
    const low = rotl<u64>(inline.always(bitPlane(piles, 0)), 3);
    const high = rotl<u64>(inline.always(bitPlane(piles, 1)), 4);
    // Byte `p` is the place of pile p's next card in the planes.
    let places: u64 = 0x30201000;
    for (const stop = min(out + 16, end); out < stop; out++) {
      const place = places >> shift;
      places += (<u64>1) << shift;
      shift = (rotr<u64>(low, place) & 8) | (rotr<u64>(high, place) & 16);
      store<u8>(out, faces >> (<u32>shift));
    }
    v128.store(piles, i32x4.add(v128.load(piles), widen(<u32>places - 0x30201000)));
  }
  return <u32>(shift >> 3);
}

function widen(bytes: u32): v128 {
  return i32x4.extend_low_i16x8_u(i16x8.extend_low_i8x16_u(i32x4.splat(bytes)));
}
