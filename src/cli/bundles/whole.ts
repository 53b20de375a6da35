import { COMMANDS } from '../commands/index.ts';
import { runProgram } from '../program.ts';

export const main = (args: string[]) => runProgram(COMMANDS, args);
