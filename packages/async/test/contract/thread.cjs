const { pathToFileURL } = require('node:url');
const { ThreadPoolTaskExecutor } = require('@espalier/async/threads');
const { start } = require('./application.cjs');

module.exports = () => start(() => new ThreadPoolTaskExecutor({ worker: pathToFileURL(__filename) }));
