/**
 * Replaces calls of the parser's one-line queries, such as `isHead(node)`, with their bodies, and `features.has(F.D)`
 * with a test of one bit. A short run of the command line ends before V8 has done this itself.
 *
 * The input is an esbuild bundle that is not minified. There no local name hides a top-level one, so a body means the
 * same wherever it is put.
 */
import { parse } from 'acorn';

/** The free functions of these folders change nothing, so it does not matter when or how often an argument is read. */
const QUERY_FOLDERS = /^engine\/linear-phase\/(structure|legibility)\//;
/** Their private fields become plain ones, which V8 reads faster. */
const ENGINE = /^engine\/linear-phase\//;

/** A `FeatureSet` has fields for this many numbers of its bits. */
const SLOTS_AT_HAND = 3;

const isNode = (value) => typeof value?.type === 'string';
const childrenOf = (node) =>
  Object.values(node)
    .flat()
    .filter(isNode)
    .sort((a, b) => a.start - b.start);
const someNode = (node, test) => test(node) || childrenOf(node).some((child) => someNode(child, test));

/** `node`, `node.left` or `F.D`. */
const isPath = (node) =>
  node.type === 'Identifier' || (node.type === 'MemberExpression' && !node.computed && isPath(node.object));

const isFeatureSet = (node) => /^features\d*$/.test((node.property ?? node).name);

/** A body of the form `if (a) return b; … return z;` as one expression, or null. */
function asExpression(body) {
  if (body.type !== 'BlockStatement') return body;
  const [first, ...rest] = body.body;
  if (first?.type === 'ReturnStatement') return first.argument;
  if (first?.type !== 'IfStatement' || first.alternate) return null;
  const consequent = asExpression({ ...body, body: [first.consequent] });
  const alternate = asExpression({ ...body, body: rest });
  return consequent && alternate && { type: 'Choice', test: first.test, consequent, alternate };
}

/** The function as a query, if it is one expression with no names of its own. */
function asQuery(name, { params, body }) {
  const expression = asExpression(body);
  const isOpaque = (node) => /Function|Object|Assignment|Update/.test(node.type) || node.callee?.name === name;
  if (!expression || someNode(body, isOpaque) || params.some(({ type }) => type !== 'Identifier')) return null;
  return { params: params.map((param) => param.name), expression };
}

/** The functions that a top-level statement defines. Those of a module that is evaluated on first use are assigned inside it. */
function definitionsIn(node, depth = 0) {
  if (node.type === 'FunctionDeclaration') return depth === 0 ? [[node.id.name, node]] : [];
  const [target, value] = [node.left ?? node.id, node.right ?? node.init];
  if (value?.type === 'ArrowFunctionExpression' && target.type === 'Identifier') return [[target.name, value]];
  const inner = depth + (/Function|Class/.test(node.type) ? 1 : 0);
  return inner > 1 ? [] : childrenOf(node).flatMap((child) => definitionsIn(child, inner));
}

/** `known` is the engine's `F`. Its features are the first to be interned, so each has the same bit in every run. */
export function inlineQueries(code, known) {
  const comments = [];
  const { body } = parse(code, { ecmaVersion: 'latest', onComment: comments });
  // Each file opens with its path, in a comment at the margin.
  const files = comments.filter(({ type, start }) => type === 'Line' && (code[start - 1] ?? '\n') === '\n');
  const fileOf = (statement) => files.findLast(({ start }) => start < statement.start)?.value.trim() ?? '';

  const queries = new Map(
    body
      .filter((statement) => QUERY_FOLDERS.test(fileOf(statement)))
      .flatMap((statement) => definitionsIn(statement))
      .map(([name, definition]) => [name, asQuery(name, definition)]),
  );

  function print(node, values, parent) {
    const text = (child) => print(child, values, node);
    if (node.type === 'Choice') return `(${text(node.test)}) ? (${text(node.consequent)}) : (${text(node.alternate)})`;
    if (node.type === 'Identifier' && (parent?.property !== node || parent.computed))
      return values.get(node.name) ?? node.name;
    if (node.type === 'PrivateIdentifier') return `$${node.name}`;
    if (node.type === 'CallExpression') {
      const { callee } = node;
      const query = queries.get(callee.name);
      if (query?.params.length === node.arguments.length && node.arguments.every(isPath)) {
        return `(${print(query.expression, new Map(query.params.map((param, i) => [param, text(node.arguments[i])])))})`;
      }
      const feature = callee.property?.name === 'has' && known[text(node.arguments[0]).match(/^F\.(\w+)$/)?.[1]];
      if (feature?.slot < SLOTS_AT_HAND && isFeatureSet(callee.object) && !someNode(node, ({ optional }) => optional)) {
        return `((${text(callee.object)}.bits${feature.slot} & ${feature.bit}) !== 0)`;
      }
    }
    let [printed, at] = ['', node.start];
    for (const child of childrenOf(node)) {
      // The key and the value of a shorthand property are the same text.
      if (child.start < at) continue;
      printed += code.slice(at, child.start) + text(child);
      at = child.end;
    }
    return printed + code.slice(at, node.end);
  }

  const source = (statement) => code.slice(statement.start, statement.end);
  return body
    .map((statement) => (ENGINE.test(fileOf(statement)) ? print(statement, new Map()) : source(statement)))
    .join('\n');
}
