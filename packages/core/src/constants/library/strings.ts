import {
  asText,
  fail,
  isCallable,
  primitive,
  primitiveOf,
  refuse,
  type Datum,
  type Of,
  type Primitive,
} from '../data.ts'
import { refuseMethod, type BuiltInCall } from './method.ts'
import { boundedRegExp } from './regexps.ts'

/** Methods that take primitives, give one, and read only what they give. */
const PICKING = /^(?:at|charAt|charCodeAt|codePointAt|slice|substring|substr|toString|valueOf)$/
/** Those that may read all of the text, and give at most a few times as much. */
const SCANNING = /^(?:to(?:Lower|Upper)Case|trim(?:Start|End)?|concat|startsWith|endsWith)$/
const SEARCHING = /^(?:includes|indexOf|lastIndexOf)$/
const GROWING = /^(?:repeat|padStart|padEnd)$/

export function callOnString(self: Datum, text: string, call: BuiltInCall): Datum {
  const { run, name, parameters, span } = call
  const [first] = parameters
  if (name === 'replace' || name === 'replaceAll') return replace(text, call)
  if (name === 'split') return split(text, call)
  if (name === 'localeCompare' && parameters.length === 1) {
    const other = asText(first!, span)
    run.stepOverText(span, text.length + other.length)
    // A build must not depend on the machine's language.
    return primitive(text.localeCompare(other, 'en'), span)
  }
  if (first?.kind === 'regexp' && name === 'search')
    return primitive(text.search(boundedRegExp(run, first, span)), span)
  if (first?.kind === 'regexp' && name === 'match') return matchOf(text.match(boundedRegExp(run, first, span)), call)
  if (![PICKING, SCANNING, SEARCHING, GROWING].some((names) => names.test(name))) refuseMethod(self, call)

  const given = parameters.map((parameter) => primitiveOf(parameter, span))
  const length = given.reduce<number>((sum, each) => sum + String(each).length, 0)
  if (SCANNING.test(name)) run.stepOverText(span, text.length + length)
  if (SEARCHING.test(name)) run.stepOverText(span, text.length * length)
  if (GROWING.test(name)) {
    const count = Math.trunc(Number(given[0])) || 0
    if (name === 'repeat' && (count < 0 || count === Infinity)) fail(span, `text cannot be repeated ${count} times`)
    run.stepOverText(span, Math.max(count, 0) * (name === 'repeat' ? text.length : 1))
  }
  const result = (Reflect.get(String.prototype, name) as (...given: Primitive[]) => Primitive).apply(text, given)
  if (PICKING.test(name)) run.stepOverText(span, String(result).length)
  return primitive(result, span)
}

export function callOnRegExp(self: Of<'regexp'>, call: BuiltInCall): Datum {
  const { run, name, parameters, span } = call
  if (name === 'toString') return primitive(asText(self, span), span)
  if (name !== 'test' && name !== 'exec') refuseMethod(self, call)
  if (self.flags.includes('g'))
    refuse(span, `with the flag \`g\`, \`${name}\` depends on earlier calls`, 'remove the flag')
  const match = boundedRegExp(run, self, span).exec(asText(parameters[0] ?? primitive(undefined, span), span))
  return name === 'test' ? primitive(match !== null, span) : matchOf(match, call)
}

function matchOf(parts: readonly (string | undefined)[] | null, { run, span }: BuiltInCall): Datum {
  if (!parts) return primitive(null, span)
  return run.array(
    Array.from(parts, (part) => primitive(part, span)),
    span,
  )
}

function split(text: string, call: BuiltInCall): Datum {
  const {
    run,
    parameters: [separator, limit],
    span,
  } = call
  const most = limit && (primitiveOf(limit, span) as number | undefined)
  if (separator?.kind === 'regexp') return matchOf(text.split(boundedRegExp(run, separator, span), most), call)
  const plain = separator && primitiveOf(separator, span)
  run.step(span, text.length)
  run.stepOverText(span, text.length * String(plain).length)
  return matchOf(text.split(plain as string, most), call)
}

function replace(text: string, { run, name, parameters: [pattern, replacement], span }: BuiltInCall): Datum {
  if (!pattern || !replacement) fail(span, `\`${name}\` takes a pattern and a replacement`)
  const template = isCallable(replacement) ? '' : asText(replacement, span)
  run.stepOverText(span, text.length + template.length)
  const references = template.split('$').length - 1
  const takesSurroundings = /\$[`']/.test(template)
  const chargeMatch = (parts: readonly (string | undefined)[], times: number = 1): void => {
    const longest = takesSurroundings ? text.length : parts.reduce((most, part) => Math.max(most, part?.length ?? 0), 0)
    run.stepOverText(span, times * (template.length + references * longest))
  }

  let sought: string | RegExp
  if (pattern.kind === 'regexp') {
    if (name === 'replaceAll' && !pattern.flags.includes('g'))
      fail(span, '`replaceAll` needs a RegExp with the flag `g`')
    sought = boundedRegExp(run, pattern, span, chargeMatch)
  } else {
    sought = asText(pattern, span)
    run.stepOverText(span, text.length * (sought.length + 8))
    chargeMatch([sought], name === 'replace' ? 1 : text.split(sought).length + 1)
  }

  const replacer = (...parts: (Primitive | Record<string, string>)[]): string => {
    const given = parts.map((part) => {
      if (typeof part !== 'object' || part === null) return primitive(part, span)
      return run.object(
        Object.entries(part).map(([key, value]) => [key, { span, value: primitive(value, span) }]),
        span,
      )
    })
    const result = asText(run.call(replacement, given, span), span)
    run.stepOverText(span, result.length)
    return result
  }
  const method = name === 'replace' ? 'replace' : 'replaceAll'
  return primitive(isCallable(replacement) ? text[method](sought, replacer) : text[method](sought, template), span)
}
