import { run } from './app.js';

run().then((lines) => console.log(lines.join('\n')));
