const { ApplicationContext } = require('@espalier/core');

module.exports = () => ApplicationContext.start([]);
