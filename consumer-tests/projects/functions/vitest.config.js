import { intercept } from '@semantic-mocking/intercept/vite';

const { INTERCEPT, CHROMIUM, TARGET, ORACLE, INCLUDE } = process.env;
const options = {
  functions: INTERCEPT !== 'without the option',
  include: INCLUDE,
  exclude: 'src/excluded.ts',
};

async function browser() {
  const { playwright } = await import('@vitest/browser-playwright');
  const launchOptions = { executablePath: CHROMIUM, args: ['--disable-gpu', '--disable-quic'] };
  const provider = playwright({ launchOptions });
  return {
    enabled: true,
    headless: true,
    screenshotFailures: false,
    provider,
    instances: [{ browser: 'chromium' }],
  };
}

export default {
  plugins: INTERCEPT === 'off' ? [] : [intercept(options)],
  ...(TARGET === 'old' && { oxc: { target: 'es2016' } }),
  // Found late, they would make the browser load the tests again.
  optimizeDeps: {
    include: ['ms', 'react/jsx-dev-runtime', 'react-dom/server', '@semantic-mocking/adapter-sinon'],
  },
  test: {
    globals: true,
    testTimeout: 120_000,
    include: [ORACLE ? 'oracle/*.oracle.ts' : 'test/*.{test,vitest}.ts'],
    coverage: { include: ['src/ordinary.ts'], reporter: 'json' },
    browser: CHROMIUM && (await browser()),
  },
};
