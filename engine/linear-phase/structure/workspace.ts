import { type FeatureSet, NO_FEATURES } from '../lexicon/feature-set.ts';
import type { Morpheme } from '../morphology/stream.ts';
import { type Cell, newCell, restore, save, type Trail } from './cell.ts';
import { type Constituent, type Head, isHead, type Phrase } from './constituent.ts';
import { projectingDaughter, top } from './relations.ts';

export type Side = 'left' | 'right';

/** A head that is part of no structure. */
export const looseHead = (features: FeatureSet): Head => newCell(0, 0, features, null, 0) as Head;

export interface Mark {
  readonly trail: Trail;
  readonly nextId: number;
}

/**
 * The syntactic working memory: one structure, changed in place. Every change is noted on a trail, and going back
 * undoes them. So all branches of the search share their closed left branches, yet none sees what another did.
 */
export class Workspace {
  #trail: Trail = null;
  #nextId = 1;
  /** Each mark, and each return to one, starts a turn. Only a node's first change in a turn needs a note. */
  #turn = 0;
  #rare = 0;

  /** False only if no head, on any branch so far, has had a feature of that `RARE` kind. */
  hasMet(kind: number): boolean {
    return (this.#rare & kind) !== 0;
  }

  // #region undo
  mark(): Mark {
    this.#turn++;
    return { trail: this.#trail, nextId: this.#nextId };
  }

  /** Goes back to `mark`, which can be used again. Ids go back too, so they depend only on the branch taken. */
  undo(mark: Mark): void {
    restore(this.#trail, mark.trail);
    this.#trail = mark.trail;
    this.#nextId = mark.nextId;
    this.#turn++;
  }
  // #endregion

  head(features: FeatureSet, morpheme: Morpheme | null = null, word = 0): Head {
    this.#rare |= features.rare;
    return newCell(this.#nextId++, this.#turn, features, morpheme, word) as Head;
  }

  // #region merge
  /** Puts `[site newcomer]` or `[newcomer site]` where `site` was, at any depth. */
  merge(site: Constituent, newcomer: Constituent, side: Side): Phrase {
    const left = side === 'left' ? newcomer : site;
    const cell = newCell(this.#nextId++, this.#turn, NO_FEATURES, null, 0);
    cell.left = left;
    cell.right = side === 'left' ? site : newcomer;
    const phrase = cell as Phrase;
    cell.label = projectingDaughter(phrase).label;
    if (left.adjunct && isHead(left)) {
      this.#edit(left).adjunct = false;
      cell.adjunct = true;
    }
    if (site.mother) this.#replace(site.mother, site, phrase);
    this.#edit(site).mother = phrase;
    this.#edit(newcomer).mother = phrase;
    return phrase;
  }
  // #endregion

  /** Takes a right daughter out of its phrase, and merges it to the right of `host`, which is higher up. */
  raise(node: Constituent, host: Constituent): void {
    const { mother } = node;
    if (mother?.mother) this.#replace(mother.mother, mother, mother.left);
    this.merge(host, node, 'right');
  }

  /** Makes a new head the next morpheme inside `host`. */
  sink(host: Head, morpheme: Morpheme, word: number): Head {
    const affix = this.head(morpheme.features, morpheme, word) as Cell;
    affix.host = host;
    this.#edit(host).affix = affix as Head;
    return affix as Head;
  }

  removeAffix(host: Head): void {
    this.#edit(host).affix = null;
  }

  /** Cuts `node` loose. Its mother keeps its place, for `reattach`. */
  detach(node: Constituent): Phrase | null {
    const mother = node.mother;
    if (mother) this.#edit(node).mother = null;
    return mother;
  }

  /** Puts back a detached node, with whatever has been built above it. */
  reattach(node: Constituent, mother: Phrase | null): Constituent {
    const grown = top(node);
    if (mother) this.#replace(mother, node, grown);
    return grown;
  }

  setFeatures(head: Head, features: FeatureSet): void {
    this.#rare |= features.rare;
    if (features !== head.features) this.#edit(head).features = features;
  }

  value(head: Head, goal: Constituent, after: FeatureSet): void {
    this.#edit(head).valuation = { goal, before: head.features, after, earlier: head.valuation };
    this.setFeatures(head, after);
  }

  makeAdjunct(node: Constituent): void {
    this.#edit(node).adjunct = true;
    this.#relabel(node.mother);
  }

  /** Marks `node` as moved, and gives the silent copy that continues its chain. */
  move(node: Constituent): Constituent {
    const original = this.#edit(node);
    original.chain ||= node.id;
    const copy = this.copy(node);
    original.moved = true;
    return copy;
  }

  /** A silent copy that is not itself moved. */
  copy(node: Constituent): Constituent {
    const copy = this.#clone(node, null);
    copy.moved = false;
    return copy as Constituent;
  }

  #clone(node: Constituent, mother: Cell | null): Cell {
    const cell = newCell(this.#nextId++, this.#turn, node.features, (node as Cell).morpheme, (node as Cell).word);
    cell.mother = mother as Phrase | null;
    cell.adjunct = node.adjunct;
    cell.moved = node.moved;
    cell.silent = true;
    cell.chain = node.chain;
    if (!isHead(node)) {
      cell.left = this.#clone(node.left, cell) as Constituent;
      cell.right = this.#clone(node.right, cell) as Constituent;
      cell.label = projectingDaughter(cell as Phrase).label;
    } else if (node.affix) cell.affix = this.#clone(node.affix, null) as Head;
    return cell;
  }

  #replace(mother: Phrase, old: Constituent, replacement: Constituent): void {
    if (mother.left === old) this.#edit(mother).left = replacement;
    else this.#edit(mother).right = replacement;
    this.#edit(replacement).mother = mother;
    this.#relabel(mother);
  }

  /** A change of label travels up until a phrase takes its own from elsewhere. */
  #relabel(lowest: Phrase | null): void {
    for (let phrase = lowest; phrase; phrase = phrase.mother) {
      const { label } = projectingDaughter(phrase);
      if (label === phrase.label) return;
      this.#edit(phrase).label = label;
    }
  }

  #edit(node: Constituent): Cell {
    const cell = node as Cell;
    if (cell.turn !== this.#turn) {
      cell.turn = this.#turn;
      this.#trail = save(cell, this.#trail);
    }
    return cell;
  }
}
