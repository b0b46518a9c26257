import { render } from 'preact';
import { Workbench } from './panels/workbench.js';
import { FIRST_EXAMPLE, exampleProject } from './project/gallery.js';
import { startChecking } from './state/checking.js';
import { restore, startKeeping } from './state/keeping.js';
import { startTheme } from './state/theme.js';
import { generate } from './state/tools.js';
import { openProject } from './state/workspace.js';

startTheme();
const restored = await restore();
openProject(restored ?? exampleProject(FIRST_EXAMPLE));
startKeeping();
startChecking();
render(<Workbench />, document.getElementById('workbench')!);
// Stored settings may ask for hours of work, so only a first visit starts by itself.
if (!restored) void generate();
