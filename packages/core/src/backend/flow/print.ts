import { Output } from '../../output/output.ts'
import type { Span } from '../../source/file.ts'
import type { Code } from './graph.ts'
import type { Statement } from './layout.ts'

/** Writes statements, each on lines of its own. */
export function printStatements(statements: readonly Statement[], margin: string): Output {
  const output = new Output()
  const line = (indentation: string, text: string, span: Span): void =>
    output.generated(`${indentation}${text}\n`, span)

  function printCode(code: Code, indentation: string, span: Span): void {
    if (typeof code === 'string') return line(indentation, code, span)
    const { action, text } = code
    if (text !== undefined) return line(indentation, text, action.span)
    output.generated(action.braced ? indentation : `${indentation}{ `, span)
    output.copy(action.span)
    output.generated(action.braced ? '\n' : `\n${indentation}}\n`, span)
  }

  function printAll(body: readonly Statement[], indentation: string): void {
    for (const statement of body) print(statement, indentation)
  }

  function print(statement: Statement, indentation: string): void {
    const { span } = statement
    const deeper = `${indentation}  `
    switch (statement.kind) {
      case 'code':
        return printCode(statement.code, indentation, span)
      case 'block':
        line(indentation, `${statement.label}: {`, span)
        // Blocks that open together share one level, so they read like a list of labels.
        statement.body.forEach((inner, i) => print(inner, i === 0 && inner.kind === 'block' ? indentation : deeper))
        break
      case 'loop':
        line(indentation, `${statement.label ? `${statement.label}: ` : ''}for (;;) {`, span)
        printAll(statement.body, deeper)
        break
      case 'if': {
        const [only] = statement.body
        if (statement.body.length === 1 && only?.kind === 'code' && typeof only.code === 'string') {
          return line(indentation, `if (${statement.test}) ${only.code}`, span)
        }
        line(indentation, `if (${statement.test}) {`, span)
        printAll(statement.body, deeper)
        break
      }
      case 'switch':
        line(indentation, `switch (${statement.subject}) {`, span)
        for (const { labels, body } of statement.cases) {
          for (let i = 0; i < labels.length; i += 6)
            line(
              deeper,
              labels
                .slice(i, i + 6)
                .map((label) => `case ${label}:`)
                .join(' '),
              span,
            )
          printAll(body, `${deeper}  `)
        }
    }
    line(indentation, '}', span)
  }

  printAll(statements, margin)
  return output
}
