import { writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';

const FLAGS = '-O3 --noAssert --runtime stub --enable simd --use abort= --outFile kernel.wasm'.split(' ');

/** Compiles `assembly/name.ts` (AssemblyScript) into a module whose default export is the WebAssembly bytes. */
export async function generateKernel(kernel: string, output: string): Promise<void> {
  const asc = await import('assemblyscript/asc');
  let binary: Uint8Array = new Uint8Array();
  const { error, stderr } = await asc.main([kernel, ...FLAGS], {
    writeFile(_name, contents) {
      if (typeof contents !== 'string') binary = contents;
    },
  });
  if (error) throw new Error(`${kernel}: ${error.message}\n${stderr.toString()}`);
  const base64 = Buffer.from(binary).toString('base64');
  writeFileSync(
    join(output, basename(kernel)),
    `export default Uint8Array.from(atob('${base64}'), (byte) => byte.charCodeAt(0));\n`,
  );
}
