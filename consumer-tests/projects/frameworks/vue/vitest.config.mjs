import { intercept } from '@semantic-mocking/intercept/vite';
import vue from '@vitejs/plugin-vue';

export default {
  plugins: [vue(), ...(process.env.INTERCEPT === 'off' ? [] : [intercept({ functions: true })])],
  test: { globals: true, environment: 'jsdom' },
};
