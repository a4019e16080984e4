import type { Identifier, Node } from '@babel/types'
import { spanOfNode, withoutTypes } from '../host/parse.ts'
import { asText, isUndefined, partOf, primitive, refuse, type Datum, type Frame } from './data.ts'
import { getMember, setMember } from './library/members.ts'
import type { Run } from './run.ts'

/** The name of a property, which may be computed. */
export function keyOf(run: Run, key: Node, isComputed: boolean, frame: Frame): string {
  if (key.type === 'Identifier' && !isComputed) return key.name
  const at = spanOfNode(frame.module.host, key)
  const name = asText(run.evaluate(key, frame), at)
  run.stepOverText(at, name.length)
  return name
}

/** The frame that has a variable. */
export function frameOf(declared: Identifier | undefined, from: Frame): Frame | undefined {
  let frame: Frame | undefined = from
  while (declared && frame && !frame.variables.has(declared)) frame = frame.parent
  return declared && frame
}

/** The frame of the call that a variable belongs to, if its function is being run. */
export function callOf(declared: Identifier, from: Frame): Frame | undefined {
  const { module } = from
  const parent = module.parentOf(declared)
  const callee = module.functionAround(
    parent.type === 'FunctionDeclaration' && parent.id === declared ? parent : declared,
  )
  for (let frame: Frame | undefined = from; callee && frame; frame = frame.parent) {
    if (frame.callee === callee && frame.parent?.callee !== callee) return frame
  }
  return undefined
}

/** Takes a value apart by a pattern, and hands each part to `store` with the name or the property that gets it. */
export function destructure(
  run: Run,
  target: Node,
  value: Datum,
  frame: Frame,
  store: (target: Node, value: Datum) => void,
): void {
  const node = withoutTypes(target)
  const at = spanOfNode(frame.module.host, node)
  const into = (part: Node, datum: Datum): void => destructure(run, part, datum, frame, store)
  run.step(at)
  if (node.type === 'AssignmentPattern') {
    into(node.left, isUndefined(value) ? run.evaluate(node.right, frame) : value)
  } else if (node.type === 'ArrayPattern') {
    destructureList(run, node.elements, run.itemsOf(value, at), frame, store)
  } else if (node.type === 'ObjectPattern') {
    const taken = new Set<string>()
    for (const property of node.properties) {
      if (property.type === 'RestElement') {
        into(
          property.argument,
          run.object(
            run.fieldsOf(value, at).filter(([name]) => !taken.has(name)),
            at,
          ),
        )
        continue
      }
      const name = keyOf(run, property.key, property.computed, frame)
      taken.add(name)
      into(
        property.value,
        partOf(frame, () => getMember(run, value, name, spanOfNode(frame.module.host, property.key))),
      )
    }
  } else store(node, value)
}

/** The same for the elements of an array pattern, or for parameters. */
export function destructureList(
  run: Run,
  targets: readonly (Node | null)[],
  items: readonly Datum[],
  frame: Frame,
  store: (target: Node, value: Datum) => void,
): void {
  targets.forEach((target, i) => {
    if (!target) return
    const at = spanOfNode(frame.module.host, target)
    if (target.type === 'RestElement') destructure(run, target.argument, run.array(items.slice(i), at), frame, store)
    else destructure(run, target, items[i] ?? primitive(undefined, at), frame, store)
  })
}

/** Makes a `store` that declares variables in a frame. */
export function declareIn(frame: Frame): (target: Node, value: Datum) => void {
  return (target, value) => {
    if (target.type === 'Identifier') frame.variables.set(frame.module.declarationOf(target)!, value)
  }
}

/** Makes a `store` that assigns to variables and properties. */
export function assignIn(run: Run, frame: Frame): (target: Node, value: Datum) => void {
  return (target, value) => placeOf(run, target, frame).set(value)
}

/** A variable or a property that is assigned to. The object and the name of a property are worked out once. */
export function placeOf(run: Run, target: Node, frame: Frame): { get(): Datum; set(value: Datum): void } {
  const { module } = frame
  const node = withoutTypes(target)
  const at = spanOfNode(module.host, node)
  if (node.type === 'MemberExpression') {
    const object = run.evaluate(node.object, frame)
    const name = keyOf(run, node.property, node.computed, frame)
    return {
      get: () => getMember(run, object, name, at),
      set: (value) => setMember(run, object, name, { span: spanOfNode(module.host, node.property), value }, at),
    }
  }
  const declared = node.type === 'Identifier' ? module.declarationOf(node) : undefined
  const home = declared && (frameOf(declared, frame) ?? callOf(declared, frame))
  if (!home) refuse(at, 'this assigns to a variable outside of the function', 'return the value instead')
  run.checkChangeable(home, at)
  return { get: () => run.evaluate(node, frame), set: (value) => void home.variables.set(declared, value) }
}
