import { playwright } from '@vitest/browser-playwright';

const launchOptions = { executablePath: process.env.CHROMIUM, args: ['--disable-gpu', '--disable-quic'] };

export default {
  browser: {
    enabled: true,
    headless: true,
    screenshotFailures: false,
    provider: playwright({ launchOptions }),
    instances: [{ browser: 'chromium' }],
  },
};
