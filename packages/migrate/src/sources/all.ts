import type { Source } from '../conversion/source.ts';
import { tsMockito } from './ts-mockito/source.ts';

export const SOURCES: readonly Source[] = [tsMockito];
