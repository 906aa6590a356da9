// Usage: node build.mjs [folder to write to]. Builds the package in the working folder, by its tsdown.config.mjs.
// tsdown's own command tells everyone on Node 20 that a later tsdown will drop it, though the version here is pinned.
import { build } from 'tsdown';

const [outDir] = process.argv.slice(2);
await build({ logLevel: 'warn', configLoader: 'native', ...(outDir && { outDir }) });
