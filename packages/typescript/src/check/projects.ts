import { filesWithoutHost, isFile, readBytes } from '@re2ts/host'
import { decode } from '../files.ts'
import { ERROR, ownProblem, unique, type Problem } from '../problem.ts'
import { expand, mayBeSpec } from '../spec/expand.ts'
import type { Expansion } from '../spec/expansion.ts'
import { checkName } from '../spec/misnamed.ts'
import { relocate } from '../spec/relocate.ts'
import { readProjectConfig, type ProjectConfig } from '../tsconfig.ts'
import type { Checker, Stages } from './checker.ts'

/** Each source file that a project has read; `undefined` for one that is no spec. */
type Specs = Map<string, Expansion | undefined>

/** Checks a project after those that it references, as `tsc -b` does. */
export function checkProjects(root: string, checker: Checker): Problem[] {
  const problems: Problem[] = []
  const checked = new Map<string, Specs>()

  function visit(file: string, dependents: readonly string[]): Specs {
    if (dependents.includes(file)) {
      const message = `Project references may not form a circular graph. Cycle detected: ${dependents.join('\n')}`
      problems.push({ place: undefined, category: ERROR, code: 6202, message, related: [] })
      return new Map()
    }
    const known = checked.get(file)
    if (known) return known
    const config = readProjectConfig(file)
    // A spec keeps the options of the project that it belongs to. TypeScript reports a reference that is missing.
    const specs = new Map(config.references.filter(isFile).flatMap((each) => [...visit(each, [...dependents, file])]))
    for (const problem of checkProject(file, config, specs, checker)) problems.push(problem)
    checked.set(file, specs)
    return specs
  }

  visit(root, [])
  return unique(problems, ({ place, code, message }) => [place, code, message])
}

function checkProject(file: string, config: ProjectConfig, specs: Specs, checker: Checker): Problem[] {
  const misnamed: Problem[] = []
  const substitute = (source: string): string | undefined => {
    if (!mayBeSpec(source)) return undefined
    if (!specs.has(source)) {
      const bytes = readBytes(source)
      const spec = bytes && expand(source, bytes, { ...config.options, ...filesWithoutHost(file), readFile: readBytes })
      specs.set(source, spec)
      if (bytes && !spec) misnamed.push(...checkName(source, decode(bytes)))
    }
    return specs.get(source)?.code
  }
  const found = checker.withProject(file, substitute, (stages) => runStages(stages, specs))
  // Its references were not followed, so it must not pass.
  if (!config.isValidJson && found.length === 0) found.push(ownProblem({ file, start: 0, end: 0 }, 'this is not JSON'))
  const own = [...specs.values()].flatMap((spec) => spec?.problems ?? [])
  return [...config.problems, ...own, ...misnamed, ...found].sort(byPlace)
}

/** As tsc does, stops at the first stage that finds something. */
function runStages({ config, syntax, options, types, declarations }: Stages, specs: Specs): Problem[] {
  const run = (stage: () => Problem[]): Problem[] =>
    relocate(
      stage().filter(({ place }) => !place || !specs.get(place.file)?.isSketch),
      (file) => specs.get(file),
    )
  const inConfig = run(config)
  for (const stage of [syntax, options, types, declarations]) {
    const found = run(stage)
    if (found.length > 0) return [...inConfig, ...found]
  }
  return inConfig
}

function byPlace({ place: a }: Problem, { place: b }: Problem): number {
  const [first, second] = [a?.file ?? '', b?.file ?? '']
  return first < second ? -1 : first > second ? 1 : (a?.start ?? 0) - (b?.start ?? 0)
}
