// Jest injects `jest` into CommonJS files only.
globalThis.jest = import.meta.jest;
