// A check that only exists to give a better message cannot stop a build.
import { Reporter } from '#core/base/diagnostics/reporter.ts'
import { WARNINGS, compileInDetail, createSourceFile } from '#core/internal.ts'
import { expect, test } from 'vitest'
import { ODD_SPECS, SUSPECT_SPECS } from './support/odd-specs.js'

const compileStrictly = (source, ending, warnings) =>
  compileInDetail(source, { filename: `a.re.${ending}`, checksActions: true, warningsAsErrors: true, warnings })

test.each(ODD_SPECS)('a spec with %s compiles without a word', (_, ending, source) => {
  const { diagnostics, blocks } = compileStrictly(source, ending)
  expect(diagnostics).toEqual([])
  expect(blocks).toHaveLength(1)
})

test.each(ODD_SPECS.filter(([, ending]) => ending === 'cjs'))('a script with %s runs', (_, ending, source) => {
  expect(new Function(`${compileStrictly(source, ending).code}\nreturn [scan('a'), scan('')]`)()).toEqual([1, 0])
})

test.each(SUSPECT_SPECS)('%s fails a build only where it is named', (name, source) => {
  expect(compileStrictly(source, 'js').diagnostics).toMatchObject([{ severity: 'warning', code: name }])
  expect(() => compileStrictly(source, 'js', { [name]: 'on' })).toThrow(`[${name}]`)
  expect(compileStrictly(source, 'js', { [name]: 'off' }).diagnostics).toEqual([])
})

test('`warningsAsErrors` covers no warnings but those that it has always covered', () => {
  const strict = new Reporter({}, true)
  const file = createSourceFile('a', '')
  for (const name of Object.keys(WARNINGS)) strict.warn({ file, start: 0, end: 0 }, name, name)
  expect(strict.diagnostics.filter(({ severity }) => severity === 'error').map(({ code }) => code)).toEqual([
    'undefined-control-flow',
    'unreachable-rules',
    'match-empty-string',
    'sentinel-in-midrule',
    'useless-escape',
    'deprecated-eof-rule',
    'comment-end-in-block',
  ])
})

test('a check that crashes has found nothing', () => {
  const reporter = new Reporter({ cursor: 'error' }, true)
  reporter.advise('cursor', () => undefined.property)
  expect(reporter.diagnostics).toEqual([])
})
