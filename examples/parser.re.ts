// A whole parser for Tiny, a small language that looks like JavaScript:
//
//     let half = (n) => (n) / 2;
//     if (half(size) > 1) /[/"]+/g.test(`${half(size)} of ${size}`);
//
// No rule of the lexer changes its state. The parser does, since only it knows
// that a `/` divides after the `)` of the first line, and starts a regular
// expression after that of the `if`.

import { cursor, lexer, type Cursor, type Token, type TypeOf } from 're2ts/runtime'

// As a keyword, each sign is a type of its own.
const SIGNS = ['+', '-', '*', '/', '^', '<', '>', '==', '=', '=>', '(', ')', '}', ',', '.', ';'] as const

// A move scans the text after the last token again, with its spaces and comments.
const blank = { space: { match: /\s+/, skip: true }, comment: /\/\/.*/ } as const

const tiny = lexer.states({
  code: {
    ...blank,
    name: { match: /[\p{L}_][\p{L}\d_]*/u, keywords: ['let', 'if'] },
    number: /\d+(?:\.\d+)?/,
    string: /"(?:[^"\\\n]|\\.)*"/,
    sign: { match: SIGNS, keywords: SIGNS },
    '`': '`',
  },
  regexp: { ...blank, regexp: /\/(?:[^/[\\\n]|\\.|\[(?:[^\]\\\n]|\\.)*\])+\/[a-z]*/ },
  template: { text: /(?:[^`$\\]|\\[^]|\$(?!\{))+/, '${': '${', '`': '`' },
})

type Type = TypeOf<typeof tiny>
type Input = Cursor<Type, 'code' | 'regexp' | 'template'>

/** A token, or a list that starts with a keyword, an operator or the name of a construct. */
export type Tree = Token<Type> | Construct | Tree[]
type Construct = 'call' | 'template'

/** How tightly each binary operator binds. */
const POWERS: { [Operator in Type]?: number } = { '==': 1, '<': 1, '>': 1, '+': 2, '-': 2, '*': 3, '/': 3, '^': 4 }
const POWER_OF_MINUS = 3

/** Returns a tree for each statement, or throws a `SyntaxError` with `line`, `column` and `offset`. */
export function parse(source: string | Uint8Array): Tree[] {
  // An editor wants the lexer's comments, so only the cursor passes over them.
  const input = cursor(tiny, source, { skip: ['comment'] })
  const statements: Tree[] = []
  while (input.type() !== undefined) statements.push(statement(input))
  return statements
}

function token(input: Input, type: Type): Token<Type> {
  const text = input.expect(type)
  return { type, text, start: input.start(-1), end: input.end(-1) }
}

function statement(input: Input): Tree {
  if (input.type() === 'if') return [token(input, 'if'), parenthesized(input), statement(input)]
  const tree = input.type() === 'let' ? declaration(input) : expression(input)
  input.expect(';')
  return tree
}

function declaration(input: Input): Tree {
  const head = [token(input, 'let'), token(input, 'name')]
  input.expect('=')
  return [...head, expression(input)]
}

/** Takes the operators that bind more tightly than `floor`. */
function expression(input: Input, floor = 0): Tree {
  let left = input.type() === '-' ? [token(input, '-'), expression(input, POWER_OF_MINUS)] : postfixed(input)
  for (let type = input.type(); type !== undefined; type = input.type()) {
    const power = POWERS[type] ?? 0
    if (power <= floor) break
    // A lower floor makes `^` group to the right.
    left = [token(input, type), left, expression(input, type === '^' ? power - 1 : power)]
  }
  return left
}

function postfixed(input: Input): Tree {
  let tree = operand(input)
  for (;;) {
    if (input.type() === '.') tree = [token(input, '.'), tree, token(input, 'name')]
    else if (input.eat('(')) tree = ['call', tree, ...argumentList(input)]
    else return tree
  }
}

function argumentList(input: Input): Tree[] {
  const list: Tree[] = []
  while (input.type() !== ')') {
    list.push(expression(input))
    if (!input.eat(',')) break
  }
  input.expect(')')
  return list
}

function operand(input: Input): Tree {
  const type = input.type()
  if (type === 'name' || type === 'number' || type === 'string') return token(input, type)
  if (type === '(') return arrowFunction(input) ?? parenthesized(input)
  if (type === '/') return regexp(input)
  if (type === '`') return template(input)
  throw input.syntaxError('expected an expression')
}

function parenthesized(input: Input): Tree {
  input.expect('(')
  const tree = expression(input)
  input.expect(')')
  return tree
}

/** `(a)` is a list of parameters only if `=>` follows. Otherwise this goes back to the `(`, and returns nothing. */
function arrowFunction(input: Input): Tree | undefined {
  const start = input.mark()
  input.expect('(')
  const parameters: Tree[] = []
  while (input.type() === 'name') {
    parameters.push(token(input, 'name'))
    if (!input.eat(',')) break
  }
  if (input.eat(')') && input.type() === '=>') return [token(input, '=>'), parameters, expression(input)]
  input.reset(start)
  return undefined
}

/** The `/` has been looked at but not taken, so the move scans it again. */
function regexp(input: Input): Tree {
  input.move({ push: 'regexp' })
  if (input.type() !== 'regexp') throw input.syntaxError('this regular expression is never closed')
  const tree = token(input, 'regexp')
  input.move({ pop: true })
  return tree
}

function template(input: Input): Tree {
  const start = input.mark()
  const parts: Tree[] = ['template']
  input.expect('`')
  input.move({ push: 'template' })
  while (!input.eat('`')) {
    if (input.type() === 'text') parts.push(token(input, 'text'))
    else if (input.eat('${')) parts.push(substitution(input))
    else {
      // The opening is of more help than the end of the input.
      input.reset(start)
      throw input.syntaxError('this template is never closed')
    }
  }
  input.move({ pop: true })
  return parts
}

function substitution(input: Input): Tree {
  input.move({ push: 'code' })
  const tree = expression(input)
  input.expect('}')
  input.move({ pop: true })
  return tree
}

/** The tokens that the trees keep, in the order of the text. The demo and the playground show these. */
export function tokenize(source: string): Token<Type>[] {
  const leavesOf = (tree: Tree): Token<Type>[] =>
    Array.isArray(tree) ? tree.flatMap(leavesOf) : typeof tree === 'string' ? [] : [tree]
  return leavesOf(parse(source)).sort((a, b) => a.start - b.start)
}
