import { intercept } from '@semantic-mocking/intercept/vite';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  plugins:
    process.env['INTERCEPT'] === 'off'
      ? []
      : [intercept({ exclude: process.env['EXCLUDE'] ?? ['src/excluded.ts', 'test'] })],
  test: {
    globals: true,
    include: ['test/*.{test,vitest}.ts'],
    coverage: { include: ['src/ordinary.ts'], reporter: 'json' },
  },
});
