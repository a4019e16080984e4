import { messageOf } from '../text.ts'

type Reply<Result, Progress> =
  | { kind: 'started' }
  | { kind: 'progress'; value: Progress }
  | { kind: 'done'; value: Result }
  | { kind: 'failed'; message: string }

export class TimeoutError extends Error {}

/** The worker's side. Replies go through a port of their own, which the user's code cannot reach. */
export function serve<Request, Result, Progress = never>(
  handle: (request: Request, progress: (value: Progress) => void) => Result | Promise<Result>,
): void {
  self.addEventListener('message', async ({ data, ports: [port] }: MessageEvent<Request>) => {
    const reply = (message: Reply<Result, Progress>): void => port?.postMessage(message)
    reply({ kind: 'started' })
    try {
      reply({ kind: 'done', value: await handle(data, (value) => reply({ kind: 'progress', value })) })
    } catch (error) {
      reply({ kind: 'failed', message: messageOf(error) })
    }
  })
}

/** The page's side. A worker that is too slow, or whose answer is no longer wanted, is ended and replaced. */
export class Service<Request, Result, Progress = never> {
  private readonly create: () => Worker
  private readonly secondsFor: (request: Request) => number
  private worker: Worker | undefined

  constructor(create: () => Worker, secondsFor: (request: Request) => number) {
    this.create = create
    this.secondsFor = secondsFor
  }

  /** Abort one call before making the next. */
  call(request: Request, signal: AbortSignal, progress?: (value: Progress) => void): Promise<Result> {
    const seconds = this.secondsFor(request)
    const worker = (this.worker ??= this.create())
    const { port1: port, port2 } = new MessageChannel()
    let timer: ReturnType<typeof setTimeout> | undefined
    return new Promise((resolve, reject) => {
      const finish = (): void => {
        clearTimeout(timer)
        signal.removeEventListener('abort', abort)
        port.onmessage = worker.onerror = null
        port.close()
      }
      const fail = (error: unknown): void => {
        finish()
        this.stop()
        reject(error)
      }
      const abort = (): void => fail(signal.reason)
      signal.addEventListener('abort', abort)
      worker.onerror = (event) => {
        event.preventDefault()
        fail(new Error(event.message || 'a worker could not be loaded'))
      }
      port.onmessage = ({ data }: MessageEvent<Reply<Result, Progress>>) => {
        // The clock starts once the worker has loaded, so that a slow network does not count.
        if (data.kind === 'started') {
          timer = setTimeout(() => fail(new TimeoutError(`stopped after ${seconds} seconds`)), seconds * 1000)
        } else if (data.kind === 'progress') {
          progress?.(data.value)
        } else if (data.kind === 'failed') {
          fail(new Error(data.message))
        } else {
          finish()
          resolve(data.value)
        }
      }
      worker.postMessage(request, [port2])
    })
  }

  stop(): void {
    this.worker?.terminate()
    this.worker = undefined
  }
}
