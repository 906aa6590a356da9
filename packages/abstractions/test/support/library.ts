// The tests in this folder are about what the core decides alone, so one engine serves. Importing it selects it.
export * from '@semantic-mocking/adapter-jest';
