import type { AddCommand } from '../program.ts';
import { addLatin } from './latin.ts';
import { addMetrical } from './metrical.ts';
import { addMg } from './mg.ts';
import { addMorph } from './morph.ts';
import { addParse } from './parse.ts';
import { addProsody } from './prosody.ts';
import { addSample } from './sample.ts';
import { addServe } from './serve.ts';
import { addStudy } from './study.ts';

/** In the order of the help. Every start-up evaluates these files, so each imports its engine only when it runs. */
export const COMMANDS: readonly AddCommand[] = [
  addParse,
  addStudy,
  addSample,
  addServe,
  // The companion systems
  addMg,
  addProsody,
  addMetrical,
  addLatin,
  addMorph,
];
