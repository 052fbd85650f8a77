// Measures one library in one scenario, in a process of its own.
import { scenarios } from './scenarios/index.mjs';

const [scenario, library] = process.argv.slice(2);
console.log(await scenarios[scenario].libraries[library]());
process.exit();
