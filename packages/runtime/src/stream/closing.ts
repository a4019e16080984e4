import { INTERRUPTED, type ChunkReader } from './source.ts'

type Batches<T> = AsyncGenerator<T, void, undefined>

/**
 * Gives the values of a generator that reads from `reader`, and closes the source however that ends. Left to itself, a
 * generator would put off `return` until a chunk comes, and before its first step would not run its `finally`.
 */
export function closingSource<T>(reader: ChunkReader, values: Batches<T>): Batches<T> {
  let hasStarted = false
  async function* run(): Batches<T> {
    hasStarted = true
    try {
      yield* values
    } catch (error) {
      if (error !== INTERRUPTED) throw error
    } finally {
      await reader.release()
    }
  }
  const generator = run()
  for (const name of ['return', 'throw'] as const) {
    const end = generator[name].bind(generator)
    function endNow(value: never): ReturnType<typeof end> {
      reader.interrupt()
      const ended = end(value)
      if (hasStarted) return ended
      hasStarted = true
      return ended.finally(() => reader.release())
    }
    Object.defineProperty(generator, name, { value: endNow, writable: true, configurable: true })
  }
  return generator
}
