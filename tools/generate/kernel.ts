import { execFileSync } from 'node:child_process';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const ASC = fileURLToPath(new URL('../../node_modules/assemblyscript/bin/asc.js', import.meta.url));
const FLAGS = '-O3 --noAssert --runtime stub --enable simd --use abort='.split(' ');
// The compiler is itself 10 MB of WebAssembly, and optimising that takes V8 longer than the whole job. Without
// source maps on, it would start itself again.
const NODE_FLAGS = ['--liftoff-only', '--enable-source-maps'];

/** Compiles `assembly/name.ts` (AssemblyScript) into a module whose default export is the WebAssembly bytes. */
export function generateKernel(kernel: string, output: string): void {
  const binary = join(output, `${basename(kernel, '.ts')}.wasm`);
  execFileSync(process.execPath, [...NODE_FLAGS, ASC, kernel, ...FLAGS, '--outFile', binary], {
    stdio: 'inherit',
  });
  writeFileSync(
    join(output, basename(kernel)),
    `export default Uint8Array.from(atob('${readFileSync(binary, 'base64')}'), (byte) => byte.charCodeAt(0));\n`,
  );
  rmSync(binary);
}
