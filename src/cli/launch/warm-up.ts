// Run by the build for each bundle. V8 compiles a function when it is first called, so the cache is saved after a real study.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { bundledFiles } from '../../../engine/bundled/index.ts';
import { LEXICON_FILE_NAMES } from '../../../engine/linear-phase/index.ts';
import { type BundleName, loadProgram } from './load-program.ts';

/** Varied enough to reach every step of transfer, and the paths for long, rejected and unknown input. */
const CORPUS = `
& English
Who does John admire?
John wants Mary to leave.
The horse raced past the barn fell.
*Mary admire John.
John sleps.
& Finnish
Merjaa ihailee Pekka
Ketä Pekka ihailee?
Pudotinkohan avaimen?
Pekka antoi kirjan Merjalle
*Pekka nukkuu Merjaa
Pekka sanoi että Merja sanoi että Pekka nukkuu eilen
& Italian
Loro mi hanno lavato.
Adoro Luisa.
`;

// The lexicon is read from files, since a cache that held the bundled one would slow every other start.
const folder = mkdtempSync(join(tmpdir(), 'linear-phase-warm-up-'));
const files = bundledFiles();
for (const key of ['lexicon', 'ugMorphemes', 'redundancyRules'] as const) {
  writeFileSync(join(folder, LEXICON_FILE_NAMES[key]), files[key]);
}
writeFileSync(join(folder, 'corpus.txt'), CORPUS);

const { program, saveCache } = loadProgram(process.argv[2] as BundleName);
program.main(['study', join(folder, 'corpus.txt'), '--lexicon', folder, '--json']).then(() => {
  rmSync(folder, { recursive: true });
  if (!process.exitCode) saveCache();
});
