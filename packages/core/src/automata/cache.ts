/** Keeps the automata of a file's last good compilation, so that editing an action does not rebuild them. */
export class AutomatonCache {
  private kept = new Map<string, object>()
  private current = new Map<string, object>()

  /** A key says what kind of automaton it is for. */
  get<Kept extends object>(key: string): Kept | undefined {
    return (this.current.get(key) ?? this.kept.get(key)) as Kept | undefined
  }

  set(key: string, automaton: object): void {
    this.current.set(key, automaton)
  }

  /** Forgets what was not used since the last call. */
  sweep(): void {
    this.kept = this.current
    this.current = new Map()
  }
}

/** Plain data as text. A part that occurs again is given by its number. */
export function cacheKeyOf(parts: readonly unknown[]): string {
  const seen = new Map<unknown, number>()
  return JSON.stringify(parts, (_, value: unknown) => {
    if (typeof value !== 'object' || value === null) return value
    if (seen.has(value)) return `#${seen.get(value)}`
    seen.set(value, seen.size)
    return value
  })
}
