import { RecordPages } from '../engine/lists/record-pages.ts'
import { FOREVER, type TokenList } from '../engine/lists/token-list.ts'
import { copyOf } from '../protocol/found.ts'
import type { Found } from '../scan/token-sink.ts'

/** The same tokens in a list that owns its memory. */
export function keep(found: Found): TokenList {
  const records = RecordPages.from(found)
  if (records) return records
  const { labels, starts, ends, length } = copyOf(found)
  return { length, lease: FOREVER, label: (i) => labels[i]!, start: (i) => starts[i]!, end: (i) => ends[i]! }
}
