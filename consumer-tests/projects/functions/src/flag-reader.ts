import { FLAG } from './flags.js';

export const flagElsewhere = (): boolean => FLAG;
