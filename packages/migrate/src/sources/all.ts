import type { Source } from '../conversion/source.ts';
import { jestAndVitest } from './jest/source.ts';
import { sinon } from './sinon/source.ts';
import { tsMockito } from './ts-mockito/source.ts';

export const SOURCES: readonly Source[] = [tsMockito, jestAndVitest, sinon];
