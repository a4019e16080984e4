// Edits stay in the browser. People keep work there, so the keys never change. docs/playground.md describes them.
import type { Example } from './examples/index.ts'
import { PARTS, type Part, type Texts } from './model.ts'
import { attempt, PREFIX } from './storage.ts'

const CAUSES = ['reset', 'conflict', 'swap'] as const

/** Text that has had to leave the editors or the draft. It stays until the user takes it back or discards it. */
export interface KeptText extends Partial<Texts> {
  readonly key: string
  readonly cause: (typeof CAUSES)[number]
  readonly time: number
}

function readKept(key: string, json: string): KeptText | undefined {
  const kept = attempt(() => ({ ...JSON.parse(json), key }) as KeptText)
  const hasText = PARTS.some((part) => typeof kept?.[part] === 'string')
  return hasText && CAUSES.includes(kept!.cause) ? kept : undefined
}

/** An example as this tab has it. Other tabs share the storage, so only an edit writes to it. */
export class Draft {
  readonly example: Example
  readonly texts: Texts
  /** What this tab has last read or written. If the storage holds anything else, another tab has put it there. */
  private readonly known: Texts
  /** What the storage has not taken yet. */
  private readonly unsavedParts = new Set<Part>()
  private unsavedKept: KeptText[] = []
  /** A kept text never changes, and can be too long to read again at each key. */
  private keptByKey = new Map<string, KeptText | undefined>()

  constructor(example: Example) {
    this.example = example
    const read = (part: Part): string => attempt(() => this.stored(part)) ?? example[part]
    this.known = { source: read('source'), input: read('input') }
    this.texts = { ...this.known }
  }

  get isEdited(): boolean {
    return PARTS.some((part) => this.texts[part] !== this.example[part])
  }

  get isSaved(): boolean {
    return this.unsavedParts.size === 0 && this.unsavedKept.length === 0
  }

  /** The newest comes first. */
  get kept(): KeptText[] {
    const keys = attempt(() => Object.keys(this.storage).filter((key) => key.startsWith(this.keyOf('kept:')))) ?? []
    this.keptByKey = new Map(
      keys.map((key) => [key, this.keptByKey.get(key) ?? readKept(key, this.storage.getItem(key)!)]),
    )
    const stored = [...this.keptByKey.values()].filter((kept) => kept !== undefined)
    return [...this.unsavedKept, ...stored].sort((a, b) => b.time - a.time)
  }

  edit(part: Part, text: string): void {
    this.texts[part] = text
    this.unsavedParts.add(part)
    this.save()
  }

  reset(): void {
    this.replace(this.example, 'reset')
  }

  restore(kept: KeptText): void {
    this.remove(kept)
    this.replace(kept, 'swap')
  }

  discard(kept: KeptText): void {
    this.remove(kept)
    this.save()
  }

  /** The storage may be full or switched off. What it refuses is tried again at the next call. */
  save(): void {
    for (const part of this.unsavedParts) attempt(() => this.savePart(part))
    this.unsavedKept = this.unsavedKept.filter((kept) => !attempt(() => this.saveKept(kept)))
  }

  /** Edits to a link last as long as the tab, and apart from the visitor's own drafts. */
  private get storage(): Storage {
    return this.example.link ? sessionStorage : localStorage
  }

  private keyOf(name: string): string {
    return `${PREFIX}${this.example.link ?? this.example.filename}:${name}`
  }

  private stored(part: Part): string {
    return this.storage.getItem(this.keyOf(part)) ?? this.example[part]
  }

  /** Keeps the edits that the new texts take the place of. */
  private replace(texts: Partial<Texts>, cause: KeptText['cause']): void {
    const edits: Partial<Texts> = {}
    for (const part of PARTS) {
      const [old, text] = [this.texts[part], texts[part]]
      if (typeof text !== 'string' || text === old) continue
      if (old !== this.example[part]) edits[part] = old
      this.texts[part] = text
      this.unsavedParts.add(part)
    }
    if (Object.keys(edits).length > 0) this.unsavedKept.push(this.toKeep(edits, cause))
    this.save()
  }

  private savePart(part: Part): void {
    const [text, known, stored] = [this.texts[part], this.known[part], this.stored(part)]
    const isConflict = stored !== known
    const others =
      isConflict && stored !== text && stored !== this.example[part] && this.toKeep({ [part]: stored }, 'conflict')
    // If there is no room for both texts, one of these writes throws, and the other tab's text stays where it is.
    if (others) this.saveKept(others)
    try {
      // Only what differs from the example is stored, so that the rest follows changes to it.
      if (text === this.example[part]) this.storage.removeItem(this.keyOf(part))
      else this.storage.setItem(this.keyOf(part), text)
    } catch (error) {
      if (others) this.remove(others)
      throw error
    }
    this.known[part] = text
    this.unsavedParts.delete(part)
    if (!isConflict) return
    // The other tab has kept the text that this one has now gone on with. Two tabs that take turns leave only one copy.
    for (const kept of this.kept) if (kept.cause === 'conflict' && kept[part] === known) this.remove(kept)
  }

  private toKeep(texts: Partial<Texts>, cause: KeptText['cause']): KeptText {
    const time = Date.now()
    return { ...texts, cause, time, key: this.keyOf(`kept:${time}-${Math.random().toString(36).slice(2)}`) }
  }

  private saveKept({ key, ...kept }: KeptText): true {
    this.storage.setItem(key, JSON.stringify(kept))
    return true
  }

  private remove({ key }: KeptText): void {
    this.unsavedKept = this.unsavedKept.filter((kept) => kept.key !== key)
    attempt(() => this.storage.removeItem(key))
  }
}

/** The drafts that this tab has opened. One that could not be saved stays here while another is in the editors. */
export class Drafts {
  private readonly opened = new Map<string, Draft>()

  get unsaved(): Draft[] {
    return [...this.opened.values()].filter(({ isSaved }) => !isSaved)
  }

  open(example: Example): Draft {
    const name = example.link ?? example.filename
    // Another tab may have changed a saved draft since, so that is read again.
    if (this.opened.get(name)?.isSaved !== false) this.opened.set(name, new Draft(example))
    return this.opened.get(name)!
  }

  save(): void {
    for (const draft of this.unsaved) draft.save()
  }
}
