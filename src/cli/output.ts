import { writeSync } from 'node:fs';
import { describeProblem, FileError, type Problem } from '../../engine/text/errors.ts';
import { errorCode } from './exit.ts';
import { describeSystemError } from './files.ts';

/** The reader of our output has gone, as `head` does. That ends the command quietly. */
export class OutputClosed extends Error {}

const STDOUT = 1;

/** Blocks until the text is written, so that a slow reader holds a long run back instead of filling memory. */
export function write(text: string): void {
  // A Windows console shows UTF-8 only through Node's own stream.
  if (process.platform === 'win32' && process.stdout.isTTY) {
    process.stdout.write(text);
    return;
  }
  // Most texts go at the first try, and need no buffer.
  let written = writeSome(() => writeSync(STDOUT, text));
  if (written === Buffer.byteLength(text)) return;
  const bytes = Buffer.from(text);
  while (written < bytes.length) written += writeSome(() => writeSync(STDOUT, bytes, written));
}

function writeSome(attempt: () => number): number {
  try {
    return attempt();
  } catch (error) {
    const code = errorCode(error);
    if (code === 'EPIPE' || code === 'EOF' || code === 'ECONNRESET') throw new OutputClosed();
    if (code !== 'EAGAIN') throw new FileError({ file: 'standard output', message: describeSystemError(error) });
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
    return 0;
  }
}

/** Prints text on standard output, ending in one newline. */
export function print(text: string): void {
  write(text.endsWith('\n') ? text : `${text}\n`);
}

export function printJson(value: unknown): void {
  print(JSON.stringify(value));
}

/** Prints on standard error, which keeps standard output fit for another program to read. */
export function printAside(text: string): void {
  console.error('%s', text);
}

export function printError(message: string): void {
  printAside(`linear-phase: ${message}`);
}

export function printWarnings(problems: readonly Problem[]): void {
  for (const problem of problems) printAside(`warning: ${describeProblem(problem)}`);
}
