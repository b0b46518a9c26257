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
