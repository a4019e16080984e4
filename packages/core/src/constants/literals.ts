import type { ArrayExpression, Node, ObjectExpression, TaggedTemplateExpression, TemplateLiteral } from '@babel/types'
import type { Span } from '../base/source/file.ts'
import { importedAs, LEXER_ENTRIES } from '../host/imports.ts'
import { spanOfNode } from '../host/parse.ts'
import { keyOf } from './bindings.ts'
import { asText, fail, isTruthy, partOf, primitive, refuse, type Datum, type Frame } from './data.ts'
import type { Change, Run } from './run.ts'

export function evaluateArray(run: Run, node: ArrayExpression, frame: Frame): Datum {
  const { host } = frame.module
  const span = spanOfNode(host, node)
  const reorderings: Change[] = []
  const items = node.elements.flatMap((element) => {
    if (!element) fail(span, 'this array has a hole')
    if (element.type !== 'SpreadElement') return partOf(frame, () => run.evaluate(element, frame))
    const source = run.evaluate(element.argument, frame)
    const spread = run.itemsOf(source, spanOfNode(host, element), (change) => !change.onlyReorders)
    reorderings.push(
      ...run
        .changesOf(source, span)
        .filter((change) => change.onlyReorders)
        .slice(0, 1),
    )
    return spread
  })
  const array = run.array(items, span)
  // The order of the copy is no better known than that of its source.
  for (const change of reorderings) run.addChange(array, change)
  return array
}

/** In the order of the text. As in JavaScript, a name that comes again keeps its place and takes the new value. */
export function evaluateObject(run: Run, node: ObjectExpression, frame: Frame): Datum {
  const { host } = frame.module
  const object = run.object([], spanOfNode(host, node))
  const written = new Set<string>()
  for (const property of node.properties) {
    const whole = spanOfNode(host, property)
    if (property.type === 'SpreadElement') {
      const source = run.evaluate(property.argument, frame)
      // As in `...(isStrict && rules)`.
      if (!isTruthy(source)) continue
      for (const [name, field] of run.fieldsOf(source, whole)) object.fields.set(name, field)
      continue
    }
    const name = keyOf(run, property.key, property.computed, frame)
    const span = spanOfNode(host, property.key)
    const isAccessor = property.type === 'ObjectMethod' && property.kind !== 'method'
    if (written.has(name) && !isAccessor) {
      run.reporter.error(span, 'duplicate', `\`${name}\` stands twice; for several patterns, write an array`)
    }
    written.add(name)
    const value = partOf(frame, () => {
      if (isAccessor) refuse(whole, 'the compiler does not run a getter or a setter', 'use a plain property')
      return run.evaluate(property.type === 'ObjectMethod' ? property : property.value, frame)
    })
    object.fields.set(name, { span, value })
  }
  return object
}

export function evaluateTemplate(
  run: Run,
  node: TemplateLiteral,
  frame: Frame,
  form: 'cooked' | 'raw',
  span: Span,
): Datum {
  const hole = (part: Node | undefined): string =>
    part ? asText(run.evaluate(part, frame), spanOfNode(frame.module.host, part)) : ''
  const texts = node.quasis.flatMap(({ value }, i) => [value[form] ?? '', hole(node.expressions[i])])
  for (const text of texts) run.stepOverText(span, text.length)
  return primitive(texts.join(''), span)
}

export function evaluateTagged(run: Run, node: TaggedTemplateExpression, frame: Frame): Datum {
  const { host } = frame.module
  const { quasis, expressions } = node.quasi
  const span = spanOfNode(host, node)
  if (importedAs(frame.module, LEXER_ENTRIES, node.tag)?.path === '.re') {
    const message = '`re` takes no `${…}`; use a definition from a block above, or an array of patterns'
    if (expressions[0]) fail(spanOfNode(host, expressions[0]), message)
    return { kind: 're2c', span: spanOfNode(host, quasis[0]!) }
  }
  const tag = run.evaluate(node.tag, frame)
  if (tag.kind === 'global' && tag.name === 'String.raw') return evaluateTemplate(run, node.quasi, frame, 'raw', span)
  const texts = (form: 'cooked' | 'raw'): Datum[] =>
    quasis.map(({ value }) => primitive(value[form] ?? undefined, span))
  const strings = { ...run.array(texts('cooked'), span), raw: run.array(texts('raw'), span) }
  return run.call(tag, [strings, ...expressions.map((part) => run.evaluate(part, frame))], span)
}
