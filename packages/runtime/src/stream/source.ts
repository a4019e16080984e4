import type { Input } from '../text/input.ts'

/** The part of a web `ReadableStream` that is used, since not every browser can iterate over one. */
interface WebStream {
  getReader(): {
    read(): Promise<{ done: boolean; value?: Input | undefined }>
    cancel(): Promise<void>
    releaseLock(): void
  }
}

/** A Node stream, a web `ReadableStream`, or anything else that yields strings or bytes. */
export type ChunkSource = AsyncIterable<Input> | Iterable<Input> | WebStream

type Result = { done?: boolean | undefined; value?: unknown }

interface Connection {
  next(): Result | Promise<Result>
  close(isDone: boolean): unknown
}

/** What a read fails with when its consumer has left. */
export const INTERRUPTED = {}

/** Reads a source one chunk at a time, and only when asked. */
export class ChunkReader {
  /** Whether the source has ended. */
  done = false
  private hasFailed = false
  private readonly source: ChunkSource
  private connection: Connection | undefined = undefined
  /** Ends the wait for a chunk, while there is one. */
  private stopWaiting: ((reason: unknown) => void) | undefined
  private isInterrupted = false
  /** A read that has been started and not taken. */
  private pending: Promise<Result> | undefined = undefined

  /** What is left of a chunk of bytes that is handed out in slices. */
  private rest: Uint8Array | undefined = undefined
  private readonly maxBytes: number

  constructor(source: ChunkSource, maxBytes: number) {
    this.source = source
    this.maxBytes = maxBytes
  }

  /** The next chunk, or `undefined` at the end. */
  async read(): Promise<Input | undefined> {
    const chunk = this.rest ?? (await this.readSource())
    const isLong = typeof chunk === 'object' && chunk.length > this.maxBytes
    this.rest = isLong ? chunk.subarray(this.maxBytes) : undefined
    return isLong ? chunk.subarray(0, this.maxBytes) : chunk
  }

  private async readSource(): Promise<Input | undefined> {
    const result = await this.unlessInterrupted(() => this.start())
    this.pending = undefined
    this.done = result.done === true
    return this.done ? undefined : checkChunk(result.value)
  }

  private start(): Promise<Result> {
    return (this.pending ??= this.next())
  }

  private async next(): Promise<Result> {
    try {
      return await (this.connection ??= connect(this.source)).next()
    } catch (error) {
      this.hasFailed = true
      throw error
    }
  }

  private unlessInterrupted<T>(wait: () => Promise<T>): Promise<T> {
    return new Promise((resolve, reject) => {
      if (this.isInterrupted) return reject(INTERRUPTED)
      this.stopWaiting = reject
      wait().then(resolve, reject)
    })
  }

  /** Makes the present wait for the source, and any later one, fail with `INTERRUPTED`. */
  interrupt(): void {
    this.isInterrupted = true
    this.stopWaiting?.(INTERRUPTED)
  }

  /** Starts a read, and tells whether it gives a chunk before the deadline. Whatever it gives is left for `read`. */
  hasChunkBefore(deadline: Promise<false>): Promise<boolean> {
    if (this.rest) return Promise.resolve(true)
    const arrival = (): Promise<boolean> =>
      this.start().then(
        ({ done }) => !done,
        () => false,
      )
    return this.unlessInterrupted(() => Promise.race([arrival(), deadline]))
  }

  /** Closes the source, also one that has never been read. */
  async release(): Promise<void> {
    const closing = (async () => (this.connection ??= connect(this.source)).close(this.done || this.hasFailed))()
    // A generator closes only after the read that it is working on, which may never end.
    if (this.pending) closing.catch(() => {})
    else await closing
  }
}

function connect(source: ChunkSource): Connection {
  const isObject = typeof source === 'object' && source !== null
  if (isObject && 'getReader' in source) {
    const reader = source.getReader()
    return {
      next: () => reader.read(),
      close: (isDone) => (isDone ? reader.releaseLock() : reader.cancel().finally(() => reader.releaseLock())),
    }
  }
  if (!isObject || ArrayBuffer.isView(source) || !(Symbol.asyncIterator in source || Symbol.iterator in source)) {
    throw new TypeError(`the source must be a stream or an iterable of chunks, not ${describe(source)}`)
  }
  const iterator = Symbol.asyncIterator in source ? source[Symbol.asyncIterator]() : source[Symbol.iterator]()
  return {
    next: () => iterator.next(),
    close(isDone) {
      if (isDone) return undefined
      // The iterator of a Node stream would do this too, but not while it waits for data.
      if ('destroy' in source && typeof source.destroy === 'function') source.destroy()
      return iterator.return?.()
    },
  }
}

function checkChunk(chunk: unknown): Input {
  if (typeof chunk === 'string') return chunk
  if (ArrayBuffer.isView(chunk)) return new Uint8Array(chunk.buffer, chunk.byteOffset, chunk.byteLength)
  throw new TypeError(`a chunk must be a string or a Uint8Array, not ${describe(chunk)}`)
}

function describe(value: unknown): string {
  return Object.prototype.toString.call(value)
}
