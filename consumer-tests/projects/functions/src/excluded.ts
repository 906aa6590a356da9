import { rate } from './rates.js';

export const unseenRate = (): number => rate('usd');
