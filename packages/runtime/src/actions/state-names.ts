// The `state` of a lexer with actions, which is a stored format. It is that of any other lexer, but a level that remembers
// text has a marker after its name, and then the text. In that, `%` and the separator are written as in `%62;`.
import type { Level } from '../scan/level.ts'
import { stateNamesOf, unusedIn, type StateNames } from '../scan/state-names.ts'
import { levelOf, originOf, textOf } from './levels.ts'
import type { ActionTables } from './tables.ts'

export function levelNamesOf({ origins, states = ['start'] }: ActionTables): StateNames<Level> {
  const plain = stateNamesOf({ origins, states })
  const separator = unusedIn(states)
  const marker = unusedIn([...states, separator])
  const escaped = (text: string): string =>
    text.replaceAll('%', '%37;').replaceAll(separator, `%${separator.charCodeAt(0)};`)
  const unescaped = (text: string): string =>
    text.replace(/%(\d{1,5});/g, (_, code: string) => String.fromCharCode(Number(code)))

  function parseLevel(written: string): Level {
    const end = written.indexOf(marker)
    if (end < 0) return plain.parse(written)[0]!
    return levelOf(plain.parse(written.slice(0, end))[0]!, unescaped(written.slice(end + 1)))
  }
  function formatLevel(level: Level): string {
    const name = plain.format([originOf(level)])
    return typeof level === 'number' ? name : name + marker + escaped(textOf(level))
  }

  return {
    parse: (state) => (typeof state === 'string' ? state.split(separator).map(parseLevel) : plain.parse(state)),
    format: (levels) => levels.map(formatLevel).join(separator),
  }
}
