import { readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Script } from 'node:vm';

interface Bundles {
  whole: typeof import('../bundles/whole.ts');
  study: typeof import('../bundles/study.ts');
}
export type BundleName = keyof Bundles;

/** A bundle opens with a hash of itself, and its cache ends with it: V8 alone would compare only their lengths. */
const STAMP_LENGTH = 70;

/** Evaluates a bundled program, from the bytecode that the build saved if this version of Node accepts it. */
export function loadProgram<Name extends BundleName>(name: Name): { program: Bundles[Name]; saveCache: () => void } {
  const bundlePath = join(__dirname, `${name}.js`);
  const cachePath = join(__dirname, `${name}.${process.platform}-${process.arch}.cache`);
  const source = readFileSync(bundlePath, 'latin1');
  const stamp = source.slice(0, STAMP_LENGTH);
  const script = new Script(source, { filename: bundlePath, cachedData: readCache(cachePath, stamp) });
  const bundle = { exports: {} as Bundles[Name] };
  script.runInThisContext()(bundle, require, __dirname);

  function saveCache(): void {
    const temporary = `${cachePath}.${process.pid}.tmp`;
    writeFileSync(temporary, Buffer.concat([script.createCachedData(), Buffer.from(stamp)]));
    renameSync(temporary, cachePath);
  }
  return { program: bundle.exports, saveCache };
}

function readCache(cachePath: string, stamp: string): Buffer | undefined {
  try {
    const cache = readFileSync(cachePath);
    const end = cache.length - STAMP_LENGTH;
    return cache.toString('latin1', end) === stamp ? cache.subarray(0, end) : undefined;
  } catch {
    return undefined;
  }
}
