/** Puts the built page beside the bundle, where `genrgens ui` serves it from. */
import { cpSync, existsSync, rmSync } from 'node:fs';

const PAGE = 'node_modules/@genrgens/web/dist';

rmSync('dist/workbench', { recursive: true, force: true });
// turbo builds the page first. A build of this package alone gives every command but `ui`.
if (existsSync(PAGE)) cpSync(PAGE, 'dist/workbench', { recursive: true });
else console.warn('apps/web is not built, so this build has no workbench.');
