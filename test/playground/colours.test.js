import { expect, test } from 'vitest'
import { assignLooks } from '../../playground/src/colours.ts'

const assign = (types, before = new Map()) => assignLooks(new Set(types), before)

test.each(['type', 'comment'])('no two of many types named like %s share a look', (name) => {
  const looks = assign(Array.from({ length: 1000 }, (_, i) => name + i))
  expect(new Set(Array.from(looks.values(), (look) => JSON.stringify(look))).size).toBe(1000)
})

test('a type keeps its look, and a new one takes that of a type that is gone', () => {
  const before = assign(['nam', 'number', 'string'])
  const after = assign(['string', 'keyword', 'number', 'name'], before)
  expect(after.get('number')).toEqual(before.get('number'))
  expect(after.get('string')).toEqual(before.get('string'))
  expect(after.get('keyword')).toEqual(before.get('nam'))
  expect([...before.values()]).not.toContainEqual(after.get('name'))
})
