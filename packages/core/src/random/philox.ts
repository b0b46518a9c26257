/** The high word of the 64-bit product of `a` and the constant `high`·2^16 + `low`. */
function multiplyHigh(a: number, high: number, low: number): number {
  const a0 = a & 0xffff;
  const a1 = a >>> 16;
  const first = (Math.imul(a1, low) + (Math.imul(a0, low) >>> 16)) | 0;
  const second = (Math.imul(a0, high) + (first & 0xffff)) | 0;
  return (Math.imul(a1, high) + (first >>> 16) + (second >>> 16)) | 0;
}

/**
 * Philox4x32-10 (Salmon, Moraes, Dror and Shaw, 2011): replaces the four words of `block` by their image under
 * the permutation that the key selects.
 */
export function philox(block: Int32Array, key0: number, key1: number): void {
  let a = block[0];
  let b = block[1];
  let c = block[2];
  let d = block[3];
  for (let round = 0; round < 10; round++) {
    const nextA = multiplyHigh(c, 0xcd9e, 0x8d57) ^ b ^ key0;
    b = Math.imul(c, 0xcd9e8d57);
    c = multiplyHigh(a, 0xd251, 0x1f53) ^ d ^ key1;
    d = Math.imul(a, 0xd2511f53);
    a = nextA;
    key0 = (key0 + 0x9e3779b9) | 0;
    key1 = (key1 + 0xbb67ae85) | 0;
  }
  block[0] = a;
  block[1] = b;
  block[2] = c;
  block[3] = d;
}
