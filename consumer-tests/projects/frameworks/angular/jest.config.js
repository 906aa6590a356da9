const { createCjsPreset } = require('jest-preset-angular/presets');
const { wrap } = require('../wrap.js');

const preset = createCjsPreset();

module.exports = {
  ...preset,
  transform: wrap(preset.transform),
  setupFilesAfterEnv: ['<rootDir>/set-up.ts'],
  testEnvironmentOptions: { customExportConditions: ['node'] },
};
