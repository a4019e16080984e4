// The tests of the compiler and the runtime that together take under a minute on two cores.
import config from './vitest.config.js'

const STRESS_TESTS =
  '*/{large*,assertions.property,editable,edits.property,kernel,memory,matching.property,shortcuts.property}.test.js'
/** These start bundlers, a browser or tsc. */
const TESTS_WITH_TOOLS = '*/{hosts,package,types}.test.js'

export default {
  ...config,
  test: {
    ...config.test,
    projects: undefined,
    include: ['{core,lexers,runtime}/*.test.js'],
    exclude: [STRESS_TESTS, TESTS_WITH_TOOLS],
    // Vitest would leave one core idle.
    maxWorkers: '100%',
  },
}
