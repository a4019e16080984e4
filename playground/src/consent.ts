// Decides whether a spec runs at once, or only after the visitor has pressed "Run it".
import { fragmentOf } from './address.ts'
import { byId } from './dom.ts'
import type { Example } from './examples/index.ts'
import { attempt, PREFIX } from './storage.ts'

/**
 * Names the spec that is running. Edits are saved before they run, so code that exhausts the tab's memory would come
 * back with each reload. A tab that has crashed has had no chance to remove this key.
 */
const RUNNING = `${PREFIX}running`

export class Consent {
  /** A reload forgets them. */
  private readonly allowed = new Set<string>()
  private readonly crashed = attempt(() => sessionStorage.getItem(RUNNING))
  private runs = 0

  constructor() {
    addEventListener('pagehide', () => this.runs > 0 && attempt(() => sessionStorage.removeItem(RUNNING)))
  }

  allows(example: Example): boolean {
    const fragment = fragmentOf(example)
    return this.allowed.has(fragment) || (example.link === undefined && fragment !== this.crashed)
  }

  give(example: Example): void {
    this.allowed.add(fragmentOf(example))
  }

  show(example: Example): void {
    byId('consent').hidden = this.allows(example)
    byId('from-link').hidden = example.link === undefined
    byId('after-crash').hidden = example.link !== undefined
  }

  async watch<T>(example: Example, run: () => Promise<T>): Promise<T> {
    this.runs++
    attempt(() => sessionStorage.setItem(RUNNING, example.link ? 'link' : fragmentOf(example)))
    try {
      return await run()
    } finally {
      if (--this.runs === 0) attempt(() => sessionStorage.removeItem(RUNNING))
    }
  }
}
