/** @module-tag slow */
import { expect, test } from 'vitest'
import { scratch } from '../support/scratch.js'
import { buildAndRun, HOSTS, spec } from './hosts.js'

const files = {
  'long.re.ts': spec(`"a"{20000} { return 'long' }`),
  'wide.re.ts': spec(`[xy]{0,14} "x" [xy]{0,14} { return yycursor }`),
  'many.re.ts': spec(Array.from({ length: 5000 }, (_, i) => `"k${i};" { return ${i} }`).join('\n    ')),
  'main.js': `import { scan as long } from './long.re.ts'
    import { scan as wide } from './wide.re.ts'
    import { scan as many } from './many.re.ts'
    console.log(long('a'.repeat(20000)), long('a'.repeat(19999)))
    console.log(wide('x'.repeat(40)), wide('yyx' + 'y'.repeat(20)), wide('y'.repeat(15) + 'x'))
    console.log(Array.from({ length: 5000 }, (_, i) => many('k' + i + ';') === i).filter(Boolean).length, many('k5000;'))`,
}

test.each(HOSTS)('%s bundles a long literal, a large automaton and 5,000 rules', async (host) => {
  const { stdout, stderr } = await buildAndRun(host, scratch(files))
  expect(stderr).toBe('')
  expect(stdout).toBe('long other\n29 17 other\n5000 other\n')
})
