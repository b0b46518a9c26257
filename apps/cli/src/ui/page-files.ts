import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { extname, join, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { InputError } from '@genrgens/core';

export interface PageFile {
  readonly type: string;
  readonly content: Buffer;
}

const TYPES = new Map([
  ['.html', 'text/html; charset=utf-8'],
  ['.css', 'text/css; charset=utf-8'],
  ['.js', 'text/javascript; charset=utf-8'],
  ['.txt', 'text/plain; charset=utf-8'],
  ['.svg', 'image/svg+xml'],
  ['.woff2', 'font/woff2'],
]);

/** The built page, which lies beside the bundle, by path in a URL. It is read once: no request reaches the disk. */
export function readPageFiles(): Map<string, PageFile> {
  const folder = fileURLToPath(new URL('workbench', import.meta.url));
  if (!existsSync(join(folder, 'index.html'))) {
    throw new InputError({
      message: `the workbench is missing from ${folder}`,
      hint: 'Install genrgens again or, in a clone of its repository, run npm run setup.',
    });
  }
  const files = new Map<string, PageFile>();
  for (const name of readdirSync(folder, { recursive: true, encoding: 'utf8' })) {
    const type = TYPES.get(extname(name));
    if (type) files.set(`/${name.replaceAll(sep, '/')}`, { type, content: readFileSync(join(folder, name)) });
  }
  return files.set('/', files.get('/index.html')!);
}
