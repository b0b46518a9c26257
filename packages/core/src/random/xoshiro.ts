/** One step of xoshiro128++ 1.0 (Blackman and Vigna, 2019): 32 random bits, as a signed integer. */
export function xoshiro(state: Int32Array): number {
  const s0 = state[0];
  const s1 = state[1];
  const s2 = state[2] ^ s0;
  const sum = (s0 + state[3]) | 0;
  const s3 = state[3] ^ s1;
  state[0] = s0 ^ s3;
  state[1] = s1 ^ s2;
  state[2] = s2 ^ (s1 << 9);
  state[3] = (s3 << 11) | (s3 >>> 21);
  return (((sum << 7) | (sum >>> 25)) + s0) | 0;
}
