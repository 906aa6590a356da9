import os from 'node:os';
import { shout } from './names';

export const machine = (): string => shout(os.hostname());
