/** Installs the dependencies and builds everything. */
import { installDependencies, runTask } from './steps.js';

installDependencies();
runTask('build');
