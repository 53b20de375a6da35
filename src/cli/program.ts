import { Command, CommanderError } from 'commander';
import { InputError } from '../../engine/text/errors.ts';
import { description, version } from '../../package.json';
import { describeFailure, EXIT } from './exit.ts';
import { examples } from './help.ts';
import { OutputClosed, printError, write } from './output.ts';

export type AddCommand = (program: Command) => void;

function createProgram(commands: readonly AddCommand[]): Command {
  const program = new Command('linear-phase')
    .description(description)
    .version(version)
    .exitOverride()
    .configureOutput({ writeOut: write, outputError: (text) => printError(text.replace(/^error: /, '').trimEnd()) })
    .addHelpText(
      'after',
      examples([
        ['parse "Who does John admire?"', 'analyse one sentence'],
        ['sample my-study', 'write a small study to start from'],
        ['serve', 'read the book in your browser'],
        ['help study', 'the options of one command'],
      ]),
    );
  for (const addCommand of commands) addCommand(program);
  return program;
}

/** Runs one command and sets the exit status. */
export async function runProgram(commands: readonly AddCommand[], args: string[]): Promise<void> {
  try {
    await createProgram(commands).parseAsync(args, { from: 'user' });
  } catch (error) {
    if (error instanceof OutputClosed) return;
    if (error instanceof CommanderError) {
      process.exitCode = error.exitCode === 0 ? EXIT.done : EXIT.badInput;
      return;
    }
    printError(describeFailure(error));
    process.exitCode = error instanceof InputError ? EXIT.badInput : EXIT.fault;
  }
}
