// Builds the command line into lib/. It is CommonJS, which Node starts sooner than a module,
// and a run loads one bundle, so that one V8 code cache covers it: see src/cli/launch/load-program.ts.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { build, transform } from 'esbuild';
import { bundleOptions, licenceNotices, root, writeAtomically } from './bundling.js';
import { inlineQueries } from './inline-queries.js';
import { PARTS, withoutChildProcess, withoutParts } from './left-out.js';

// PNG trees bring their own font, since a server may have none.
const FONT_PACKAGE = 'node_modules/@expo-google-fonts/charis-sil';
const FONT_FILES = [
  '400Regular/CharisSIL_400Regular.ttf',
  '400Regular_Italic/CharisSIL_400Regular_Italic.ttf',
  'LICENSE_FONT',
];

async function importTypeScript(entry) {
  const { outputFiles } = await build({ ...bundleOptions, entryPoints: [entry], format: 'esm' });
  return import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`);
}
const { F } = await importTypeScript('engine/linear-phase/lexicon/known-features.ts');

async function bundle(entry, ...plugins) {
  const { outputFiles, metafile } = await build({
    ...bundleOptions,
    entryPoints: [entry],
    platform: 'node',
    format: 'cjs',
    // Every import() becomes a call that evaluates its module on first use.
    supported: { 'dynamic-import': false },
    external: ['@resvg/resvg-js'],
    plugins: [...bundleOptions.plugins, withoutChildProcess, ...plugins],
  });
  return { code: await compact(inlineQueries(outputFiles[0].text, F)), metafile };
}

/** Every start reads the whole text, so it is made short, and ASCII, which needs no decoding. Names stay, for bug reports. */
async function compact(source) {
  const { code } = await transform(source, {
    target: bundleOptions.target,
    minifyWhitespace: true,
    minifySyntax: true,
    lineLimit: 200,
    legalComments: 'none',
    // This leaves other characters in regular expressions only, where an escape means the same.
    supported: { 'template-literal': false },
  });
  return code.replace(/[\u0080-\uffff]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

const [whole, study, bin, thread, warmUp, ...parts] = await Promise.all([
  bundle('src/cli/bundles/whole.ts'),
  bundle('src/cli/bundles/study.ts', withoutParts),
  ...['bin', 'thread', 'warm-up'].map((name) => bundle(`src/cli/launch/${name}.ts`)),
  ...Object.values(PARTS).map((entry) => bundle(entry)),
]).catch(() => process.exit(1));
const programs = { whole, study };

writeAtomically('lib/package.json', '{ "type": "commonjs" }\n');
for (const [name, { code }] of Object.entries(programs)) {
  const stamp = createHash('sha256').update(code).digest('hex');
  writeAtomically(`lib/${name}.js`, `/* ${stamp} */\n(function (module, require, __dirname) {${code}})`);
}
for (const [i, name] of Object.keys(PARTS).entries()) writeAtomically(`lib/parts/${name}.js`, parts[i].code);
writeAtomically('lib/thread.js', thread.code);
writeAtomically('lib/warm-up.js', warmUp.code);
writeAtomically('lib/linear-phase.js', `#!/usr/bin/env node\n${bin.code}`, 0o755);
writeAtomically('lib/NOTICES.txt', licenceNotices(whole.metafile));

for (const file of FONT_FILES) {
  writeAtomically(`lib/fonts/${basename(file)}`, readFileSync(join(root, FONT_PACKAGE, file)));
}

for (const name of Object.keys(programs)) {
  const warmed = spawnSync(process.execPath, [join(root, 'lib/warm-up.js'), name], {
    stdio: ['ignore', 'ignore', 'inherit'],
  });
  if (warmed.status !== 0) console.warn('The trial run failed, so the command line will start without a code cache.');
}
