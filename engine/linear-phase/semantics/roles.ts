/** Thematic roles, read off the positions of a verb's neighbours at LF. */
import { feature } from '../lexicon/feature.ts';
import { perSet } from '../lexicon/feature-set.ts';
import { F } from '../lexicon/known-features.ts';
import type { Role, RoleName } from '../result.ts';
import { type Constituent, type Head, isHead, isLeft, isPhrase } from '../structure/constituent.ts';
import { isEpp, isModifier, phrasalEdge } from '../structure/edge.ts';
import { nameOf } from '../structure/names.ts';
import { complement, has, label, max, selector } from '../structure/relations.ts';
import type { Interpretation } from './interpret.ts';
import { type Participant, type Spell, spoken, understood } from './participants.ts';

export type { Spell };

const STATED_ROLES: readonly RoleName[] = ['agent', 'patient', 'theme', 'recipient', 'goal', 'attribute'];

const statedAt = (position: string) =>
  perSet((features) => STATED_ROLES.find((role) => features.has(feature(`ROLE:${position}:${role}`))) ?? null);
const STATED = { SPEC: statedAt('SPEC'), COMP: statedAt('COMP') };

/** Our extension. A verb may name the role of a position, as in `ROLE:SPEC:recipient` or `ROLE:COMP:theme`. */
const statedRole = (verb: Head, position: 'SPEC' | 'COMP'): RoleName | null => STATED[position](verb.features);

// #region roles
export function thematicRoles(interpretation: Interpretation, spell: Spell): Role[] {
  const roles: Role[] = [];
  for (const verb of interpretation.heads) {
    if (!verb.features.has(F.V) || isAuxiliary(verb)) continue;
    for (const participant of participantsOf(verb, interpretation, spell)) {
      roles.push({ predicate: nameOf(verb.features), predicateNode: verb.id, ...participant });
    }
  }
  return roles;
}

function participantsOf(verb: Head, interpretation: Interpretation, spell: Spell): Participant[] {
  const above = selector(verb);
  const light = above?.features.has(F.v) ? above : null;
  const passive = above?.features.has(F.PASSIVE) ?? false;
  const phrases = [...dependents(verb), ...higherAdverbials(verb)].filter(({ moved }) => !moved);
  const filled = (role: RoleName, node: Constituent | undefined, head: Head) =>
    node ? spoken(role, node, spell) : understood(role, head, interpretation, spell);
  const others = (...taken: unknown[]) =>
    phrases
      .filter((node) => !taken.includes(node))
      .map((node) => spoken(roleOf(node, verb, light ?? above), node, spell));

  // The subject of a passive or an unaccusative verb is its first object.
  if (passive || verb.features.has(F.OBJECT_GAP)) {
    const subject = phrases.find(isArgument);
    const role = statedRole(verb, verb.features.has(F.OBJECT_GAP) ? 'COMP' : 'SPEC') ?? 'patient';
    if (!passive) return [filled(role, subject, verb), ...others(subject)];
    const byPhrase = phrases.find((node) => has(node, F.AGENTIVE));
    const agent = byPhrase && complement(label(byPhrase));
    const patient = isEpp(verb) ? [] : [filled(role, subject, verb)];
    return [agent ? spoken('agent', agent, spell) : UNNAMED_AGENT, ...patient, ...others(subject, byPhrase)];
  }

  // The specifier of v is the agent. Without v, the verb's own specifier is its subject.
  const subject = phrasalEdge(light ?? verb).find(isArgument);
  if (verb.features.has(F.NO_SUBJECT_ROLE)) return others(subject);
  const role = (light ? undefined : statedRole(verb, 'SPEC')) ?? (verb.features.has(F.COPULA) ? 'theme' : 'agent');
  if (subject && has(subject, F.EXPLETIVE)) return asExistential(others(subject));
  return [filled(role, subject, light ?? verb), ...others(subject)];
}

function roleOf(node: Constituent, verb: Head, above: Head | null): RoleName {
  const { features } = verb;
  if (features.has(F.COPULA) && !node.adjunct && !has(node, F.INF)) return 'attribute';
  if (has(node, F.P) && has(node, F.DIRECTIONAL) && features.has(F.DIRECTIONAL)) {
    const hasObject = above?.features.hasAny([F.v, F.PASSIVE]);
    return hasObject && !features.has(F.MOTION) ? 'recipient' : 'goal';
  }
  if (isModifier(node) && has(node, F.PROPOSITION)) return 'proposition';
  if (has(node, F.ADV) || (node.adjunct && has(node, F.MODIFIER))) return node.adjunct ? 'modifier' : 'oblique';
  if (has(node, F.P)) return node.adjunct ? 'modifier' : 'oblique';
  const isSpecifier = phrasalEdge(verb).some((phrase) => phrase === node);
  const stated = statedRole(verb, isSpecifier ? 'SPEC' : 'COMP');
  if (stated) return stated;
  if (has(node, F.D)) return 'patient';
  return label(node).features.hasAny([F.FIN, F.INF, F.v, F.V, F.NEGATIVE]) ? 'proposition' : 'oblique';
}
// #endregion

const UNNAMED_AGENT: Participant = { role: 'agent', argument: 'someone', source: 'generic' };

const isArgument = (node: Constituent) => !node.moved && has(node, F.D);

/** In "There is a dog", the dog is what is said to be. */
const asExistential = (participants: Participant[]): Participant[] =>
  participants.map((found) => (found.role === 'attribute' ? { ...found, role: 'theme' } : found));

/** A verb that only leads on to a participle, or passes its subject down, gives no roles of its own. */
function isAuxiliary(verb: Head): boolean {
  const rest = complement(verb);
  if (verb.features.has(F.AUX)) return true;
  if (rest === null || selector(verb)?.features.has(F.PASSIVE)) return false;
  return (has(rest, F.T) && !has(rest, F.T_FIN)) || (isEpp(verb) && has(rest, F.INF));
}

/** The phrases inside the verb's own projection. Adjuncts at the foot of its complement count as its own. */
function dependents(verb: Head): Constituent[] {
  const sister = complement(verb);
  const object = sister && has(sister, F.VERB_PARTICLE) ? complement(label(sister)) : sister;
  const core = object && (has(object, F.D) || has(object, F.FORCE)) ? withoutAdjuncts(object) : object;
  const inner = object && core !== object ? rightAdjuncts(object, label(object)) : [];
  return [...phrasalEdge(verb), ...(core ? [core] : []), ...inner, ...rightAdjuncts(max(verb), verb)];
}

/** The adverbials above the verb's own projection, up to the top of its clause. */
function higherAdverbials(verb: Head): Constituent[] {
  const found: Constituent[] = [];
  let from: Constituent = verb;
  for (let node = verb.mother; node; node = staysInClause(node) ? node.mother : null) {
    const other = node.left === from ? node.right : node.left;
    if (isLeft(other) && other.features.has(F.V) && !isAuxiliary(label(other))) break;
    const isAdverbial = isModifier(other) || (other.adjunct && label(other).features.hasAny([F.ADV, F.P]));
    if (isAdverbial && (isLeft(other) || label(node) !== verb)) found.push(other);
    from = node;
  }
  return found;
}

const staysInClause = (node: Constituent) => !node.adjunct && (!isLeft(node) || node.mother?.right.adjunct);

/** A relative clause on a name stays with the name. */
function withoutAdjuncts(node: Constituent): Constituent {
  const isLoose = isPhrase(node) && isPhrase(node.left) && node.right.adjunct && !has(node.right, F.FIN);
  return isLoose ? withoutAdjuncts(node.left) : node;
}

/** The right adjuncts on the way from `projection` down to its head, in the order of the sentence. */
function rightAdjuncts(projection: Constituent, head: Head): Constituent[] {
  if (isHead(projection) || label(projection) !== head) return [];
  const { left, right } = projection;
  return right.adjunct ? [...rightAdjuncts(left, head), right] : rightAdjuncts(right, head);
}
