import { loadProgram } from './load-program.ts';

loadProgram('study').program.helpWithStudy();
