import { SKIPPED } from '../scan/automaton.ts'

/** What the label of a token stands for. Each code is a label, and the kernel may add more. */
export class LabelNames {
  readonly typeOfLabel: string[]
  readonly codeOfLabel: number[]
  /** Whether a token can have a label that is not its code. */
  hasAliases = false
  /** The name of each code. */
  readonly types: readonly string[]

  constructor(types: readonly string[]) {
    this.types = types
    this.typeOfLabel = [...types]
    this.codeOfLabel = types.map((_, code) => code)
  }

  add(label: number, code: number): void {
    if (code !== SKIPPED && code !== label) this.hasAliases = true
    this.codeOfLabel[label] = code
    this.typeOfLabel[label] = this.types[code] ?? ''
  }
}
