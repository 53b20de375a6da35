import { loadProgram } from './load-program.ts';

const args = process.argv.slice(2);
const { program } = loadProgram(args[0] === 'study' ? 'study' : 'whole');
program.main(args).then(() => {
  // With nothing left to serve or to write, there is no need to wait while V8 finishes compiling and frees its heap.
  if (process.getActiveResourcesInfo().every((resource) => resource === 'Immediate')) process.exit();
});
