import { CAPTURES, ENCODINGS, stringOf, valueOf, type Config } from '../../base/config/assign.ts'
import type { Reporter } from '../../base/diagnostics/reporter.ts'
import type { Span } from '../../base/source/file.ts'

export type Encoding = 'utf8' | 'utf16' | 'utf32' | 'ucs2'

/** How the scanner learns that the input has ended. */
export type EndMethodName = 'whole' | 'sentinel' | 'eof' | 'padding'

/** What a block's configurations add up to. Names and primitives stay in `config`. */
export interface Settings {
  readonly config: Config
  readonly api: 'simple' | 'record' | 'generic'
  readonly method: EndMethodName
  /** Whether `YYFILL` is called. */
  readonly fills: boolean
  readonly storable: boolean
  /** The code unit that `eof` or `sentinel` names, or else 0. */
  readonly sentinel: number
  readonly encoding: Encoding
  /** The number of different code units. */
  readonly units: number
  readonly tags: boolean
  readonly captures: 'array' | 'variables' | undefined
  readonly posix: boolean
  readonly backend: 'auto' | 'direct' | 'table'
  /** The method of the input that reads a code unit, or `[]`. The generic API has none. */
  readonly reader: string
  /** Whether the scanner keeps the lists of m-tags itself. */
  readonly ownHistory: boolean
  readonly linearTime: boolean
  readonly debug: boolean
}

const UNITS = { utf8: 0x100, utf16: 0x10000, ucs2: 0x10000, utf32: 0x110000 }

export function resolveSettings(config: Config, block: Span, reporter: Reporter): Settings {
  const isOn = (name: string): boolean => valueOf(config, name) === true
  const refuse = (name: string, message: string): never => {
    // An option has no place of its own, so the block that it cannot apply to stands in.
    const span = config.get(name)?.span
    return reporter.fail(span && span.end > 0 ? span : block, 'bad-configuration', message)
  }
  const apiName = valueOf(config, 'api')
  const api = apiName === 'record' ? 'record' : apiName === 'generic' || apiName === 'custom' ? 'generic' : 'simple'
  const encoding = (ENCODINGS.find(isOn)?.slice('encoding:'.length) ?? 'utf16') as Encoding
  const [eof, sentinel] = ['eof', 'sentinel'].map((name) => {
    const unit = Number(valueOf(config, name))
    return unit < UNITS[encoding]
      ? unit
      : refuse(name, `\`re2c:${name}\` must be a code unit, below ${UNITS[encoding]}`)
  }) as [number, number]

  const whole = api !== 'generic' && !['YYFILL', 'yyfill:enable', 'eof', 'sentinel'].some((name) => config.has(name))
  const fills = isOn('yyfill:enable') && (config.has('YYFILL') || config.has('yyfill:enable'))
  if (fills && !config.has('YYFILL')) refuse('yyfill:enable', 'define `re2c:YYFILL`, or set `re2c:yyfill:enable = 0`')
  const method = whole ? 'whole' : eof >= 0 ? 'eof' : fills ? 'padding' : 'sentinel'

  const storable = isOn('storable-state')
  if (storable && !fills) refuse('storable-state', 'storable state needs `re2c:YYFILL`, which returns for more input')
  const isArray = whole && (encoding === 'utf8' || encoding === 'utf32')
  const reader = isArray && !config.has('YYPEEK') ? '[]' : stringOf(config, 'YYPEEK')
  const linearTime = config.has('linear-time') ? isOn('linear-time') : whole && reader === 'charCodeAt'
  if (linearTime && !whole) {
    refuse(
      'linear-time',
      `\`re2c:linear-time\` works in whole-input mode only, and this block uses the ${method} method`,
    )
  }
  const captures = CAPTURES.find(isOn)
  return {
    config,
    api,
    method,
    fills,
    storable,
    sentinel: eof >= 0 ? eof : Math.max(sentinel, 0),
    encoding,
    units: UNITS[encoding],
    tags: isOn('tags') || captures !== undefined || whole,
    captures: captures === undefined ? undefined : captures.endsWith('vars') ? 'variables' : 'array',
    posix: captures?.startsWith('posix') ?? false,
    backend: valueOf(config, 'backend') as Settings['backend'],
    reader,
    ownHistory: whole && !config.has('YYMTAGP') && !config.has('YYMTAGN'),
    linearTime,
    debug: isOn('debug-output'),
  }
}
