const { wrap } = require('../wrap.js');

const scripts = { '\\.js$': 'babel-jest' };
const components = { '\\.vue$': '@vue/vue3-jest' };

module.exports = {
  testEnvironment: 'jsdom',
  testEnvironmentOptions: { customExportConditions: ['node', 'node-addons'] },
  transform: {
    ...wrap(scripts),
    ...(process.env.COMPONENTS === 'unwrapped' ? components : wrap(components)),
  },
};
