// What the command line's bundles leave out, so that they start sooner.
import { join } from 'node:path';
import { root } from './bundling.js';

/** Commander loads child_process, and with it the network stack, for external subcommands, of which we have none. */
export const withoutChildProcess = {
  name: 'without-child-process',
  setup(build) {
    build.onResolve({ filter: /^node:child_process$/ }, ({ path, importer }) =>
      /node_modules.commander/.test(importer) ? { path, namespace: 'unused' } : undefined,
    );
    build.onLoad({ filter: /./, namespace: 'unused' }, () => ({ contents: '' }));
  },
};

/**
 * Much text, which many studies do not need. None shares any state with the engine, so each can be a file
 * of its own, read on first use.
 */
export const PARTS = {
  'bundled-files': './engine/bundled/files.ts',
  progress: 'cli-progress',
  'tree-layout': 'd3-flextree',
};

export const withoutParts = {
  name: 'without-parts',
  setup(build) {
    build.onResolve({ filter: /./ }, ({ path, resolveDir }) => {
      const isPart = (entry) => (path.startsWith('.') ? join(root, entry) === join(resolveDir, path) : entry === path);
      const name = Object.keys(PARTS).find((name) => isPart(PARTS[name]));
      return name && { path: `./parts/${name}.js`, external: true };
    });
  },
};
