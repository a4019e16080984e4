import fs from 'node:fs'
import path from 'node:path'
import { fileURLToPath } from 'node:url'
import { components, isCycle } from '#core/automata/graph.ts'
import { expect, test } from 'vitest'

const ROOT = fileURLToPath(new URL('../../packages/core/src', import.meta.url))

test('no files of the compiler import one another in a circle, even for types', () => {
  const files = fs.readdirSync(ROOT, { recursive: true }).filter((name) => name.endsWith('.ts'))
  const graph = files.map((file) => {
    const imports = fs.readFileSync(path.join(ROOT, file), 'utf8').matchAll(/ from '(\.[^']*\.ts)'$/gm)
    return Array.from(imports, ([, specifier]) => files.indexOf(path.join(path.dirname(file), specifier)))
  })
  expect(graph.flat().length).toBeGreaterThan(files.length)
  expect(graph.flat()).not.toContain(-1)

  const circles = components(graph).filter((component) => isCycle(graph, component))
  expect(circles.map((circle) => circle.map((index) => files[index]))).toEqual([])
})
