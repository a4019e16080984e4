import type { ForStatement, ForXStatement, Node, SwitchStatement, VariableDeclaration } from '@babel/types'
import { overLimit } from '../base/config/limits.ts'
import { textOf, type Span } from '../base/source/file.ts'
import { spanOfNode } from '../host/parse.ts'
import { assignIn, declareIn, destructure, destructureList } from './bindings.ts'
import { fail, isTruthy, primitive, refuse, type Datum, type Frame, type Of } from './data.ts'
import { applyBinary } from './operators.ts'
import type { Run } from './run.ts'

/** How a statement ends: with the value that it returns, with a jump, or plainly. */
type Exit = Datum | 'break' | 'continue' | undefined

export function callFunction(run: Run, callee: Of<'function'>, parameters: readonly Datum[], at: Span): Datum {
  const { node } = callee
  if (node.async || node.generator) {
    refuse(at, `the compiler does not run ${node.async ? 'an async function' : 'a generator'}`, 'use a plain function')
  }
  if (run.depth >= run.limits.nesting) {
    run.reporter.abort(at, 'limit', `these calls nest too deeply; ${overLimit(run.limits, 'nesting')}`)
  }
  const frame = run.frameIn(callee.frame, node)
  if (node.type === 'FunctionExpression' && node.id) frame.variables.set(node.id, callee)
  run.depth++
  try {
    // TypeScript's `this` parameter takes no argument.
    const targets = node.params.filter((target) => target.type !== 'Identifier' || target.name !== 'this')
    destructureList(run, targets, parameters, frame, declareIn(frame))
    if (node.body.type !== 'BlockStatement') return run.evaluate(node.body, frame)
    const exit = executeAll(run, node.body.body, frame)
    return typeof exit === 'object' ? exit : primitive(undefined, at)
  } finally {
    run.depth--
  }
}

function executeAll(run: Run, statements: readonly Node[], frame: Frame): Exit {
  for (const node of statements) {
    const span = spanOfNode(frame.module.host, node)
    run.step(span)
    if (node.type === 'FunctionDeclaration') declareIn(frame)(node.id!, { kind: 'function', node, frame, span })
  }
  for (const statement of statements) {
    const exit = execute(run, statement, frame)
    if (exit) return exit
  }
  return undefined
}

function execute(run: Run, node: Node, frame: Frame): Exit {
  const at = spanOfNode(frame.module.host, node)
  run.step(at)
  switch (node.type) {
    case 'EmptyStatement':
    case 'FunctionDeclaration':
    case 'TSTypeAliasDeclaration':
    case 'TSInterfaceDeclaration':
      return undefined
    case 'ExpressionStatement':
      return void run.evaluate(node.expression, frame)
    case 'BlockStatement':
      return executeAll(run, node.body, run.frameIn(frame))
    case 'VariableDeclaration':
      for (const { id, init } of node.declarations) {
        if (!init && node.kind === 'var') continue
        const value = init ? run.evaluate(init, frame) : primitive(undefined, at)
        destructure(run, id, value, frame, storeOf(run, node, frame))
      }
      return undefined
    case 'ReturnStatement':
      return node.argument ? run.evaluate(node.argument, frame) : primitive(undefined, at)
    case 'IfStatement': {
      const branch = isTruthy(run.evaluate(node.test, frame)) ? node.consequent : node.alternate
      return branch ? execute(run, branch, frame) : undefined
    }
    case 'SwitchStatement':
      return executeSwitch(run, node, run.frameIn(frame))
    case 'ForOfStatement':
    case 'ForInStatement':
      return loop(run, node.body, roundsOver(run, node, frame))
    case 'ForStatement':
    case 'WhileStatement':
      return loop(run, node.body, roundsWhile(run, node, frame))
    case 'BreakStatement':
    case 'ContinueStatement':
      if (node.label) break
      return node.type === 'BreakStatement' ? 'break' : 'continue'
    case 'ThrowStatement':
      return fail(at, "this is thrown while the lexer's rules are worked out")
  }
  const what = node.type === 'LabeledStatement' ? 'a label' : `\`${/^\w*/.exec(textOf(at))![0]}\``
  return refuse(at, `the compiler does not run ${what}`, 'use variables, `if`, `switch`, `for`, `while` and `return`')
}

/** A `var` belongs to the whole call, so declaring it is assigning to it. */
function storeOf(run: Run, { kind }: VariableDeclaration, frame: Frame): (target: Node, value: Datum) => void {
  return kind === 'var' ? assignIn(run, frame) : declareIn(frame)
}

function executeSwitch(run: Run, { discriminant, cases }: SwitchStatement, frame: Frame): Exit {
  const wanted = run.evaluate(discriminant, frame)
  const at = spanOfNode(frame.module.host, discriminant)
  let first = cases.findIndex(
    ({ test }) => test && isTruthy(applyBinary(run, '===', wanted, run.evaluate(test, frame), at)),
  )
  if (first < 0) first = cases.findIndex(({ test }) => !test)
  const statements = first < 0 ? [] : cases.slice(first).flatMap(({ consequent }) => consequent)
  const exit = executeAll(run, statements, frame)
  return exit === 'break' ? undefined : exit
}

function loop(run: Run, body: Node, rounds: Iterable<Frame>): Exit {
  for (const frame of rounds) {
    const exit = execute(run, body, frame)
    if (exit === 'break') break
    if (typeof exit === 'object') return exit
  }
  return undefined
}

function* roundsOver(run: Run, { type, left, right }: ForXStatement, outer: Frame): Iterable<Frame> {
  const at = spanOfNode(outer.module.host, right)
  const source = run.evaluate(right, outer)
  const items =
    type === 'ForOfStatement'
      ? run.iterate(source, at)
      : run.enumerate(source, at).map(([name, { span }]) => primitive(name, span))
  for (const item of items) {
    const frame = run.frameIn(outer)
    if (left.type !== 'VariableDeclaration') destructure(run, left, item, frame, assignIn(run, frame))
    else destructure(run, left.declarations[0]!.id, item, frame, storeOf(run, left, frame))
    yield frame
  }
}

function* roundsWhile(run: Run, head: Pick<ForStatement, 'init' | 'test' | 'update'>, outer: Frame): Iterable<Frame> {
  const { init, test, update } = head
  let frame = run.frameIn(outer)
  if (init?.type === 'VariableDeclaration') execute(run, init, frame)
  else if (init) run.evaluate(init, frame)
  while (!test || isTruthy(run.evaluate(test, frame))) {
    yield frame
    // Each round has its own variables, which a function that is made in it keeps.
    frame = { ...run.frameIn(outer), variables: new Map(frame.variables) }
    if (init) run.step(spanOfNode(frame.module.host, init), frame.variables.size)
    if (update) run.evaluate(update, frame)
  }
}
