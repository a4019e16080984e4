import { layersOf, levelsOf } from '../actions/levels.ts'
import { openProgram } from '../actions/program.ts'
import { ActionScan } from '../actions/scan.ts'
import { FEATURES, scanUpTo } from '../actions/scanner.ts'
import { levelNamesOf } from '../actions/state-names.ts'
import { checkVersion, type ActionTables } from '../actions/tables.ts'
import { codesOf } from '../lexer/declarations.ts'
import type { StateOption } from '../lexer/interface.ts'
import type { BaseTokens } from '../lexer/tokens.ts'
import { actionConnectorOf, type Runner } from '../protocol/of-actions.ts'
import { PROTOCOL } from '../protocol/protocol.ts'
import { openAutomaton } from '../scan/automaton.ts'
import { expectedIn, List } from '../scan/list.ts'
import { checkInput, type Input } from '../text/input.ts'
import type { Lexer } from './lexer.ts'
import { SmallResult } from './result.ts'

/** It takes all of a text, also where some would do. */
const RUNNER: Runner = {
  openList: (scan) => new List(expectedIn(scan.input.length - scan.at)),
  run: (scan, tokens) => scanUpTo(scan, tokens, scan.input.length),
}

/** What re2ts turns the call of a small lexer with actions into. The second argument only lends its type. */
export function compiled3<L = Lexer>(tables: ActionTables, _declared?: L): L {
  checkVersion(tables)
  const { types } = tables
  const program = openProgram(tables, openAutomaton(tables, FEATURES))
  const names = levelNamesOf(tables)

  function tokenize(input: Input, options?: StateOption): BaseTokens {
    checkInput(input)
    const scan = new ActionScan(program, input, layersOf(names.parse(options?.state)), 0, true)
    const tokens = RUNNER.openList(scan, true)
    RUNNER.run(scan, tokens, true)
    return new SmallResult(input, tokens, types, names.format(levelsOf(scan.top())))
  }

  return Object.defineProperty({ codes: codesOf(types), types, tokenize }, PROTOCOL, {
    value: actionConnectorOf(program, RUNNER, names),
  }) as L
}
