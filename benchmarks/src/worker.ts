import { useAdapter } from '@semantic-mocking/abstractions';
import { loadEngine, type EngineName } from './engines.ts';
import { MEASURES } from './measures/all.ts';

// Runs one measure on one engine, and prints its rows as JSON.
const [measure, name = 'jest'] = process.argv.slice(2) as [string, EngineName?];
const engine = await loadEngine[name]();
useAdapter(engine.adapter);
console.log(JSON.stringify(await MEASURES[measure]!.run(engine, name)));
