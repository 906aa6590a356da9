const nextJest = require('next/jest');
const { wrap } = require('../wrap.js');

module.exports = async () => {
  const config = await nextJest({ dir: __dirname })({})();
  return { ...config, transform: wrap(config.transform) };
};
