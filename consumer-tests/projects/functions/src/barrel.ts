export * from './rates.js';
export { rate as exchangeRate, default as baseFee } from './rates.js';
export * as nested from './rates.js';
