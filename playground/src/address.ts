// The fragment of the page's address says what is open: an example by its file's name, or a link's own spec.
import { Draft } from './drafts.ts'
import { EXAMPLES, FIRST_BLOCK, FIRST_LEXER, type Example } from './examples/index.ts'
import { isLink, readLink } from './links.ts'
import { attempt, PREFIX } from './storage.ts'
import { messageOf } from './text.ts'

const LAST = `${PREFIX}last`

const named = (name: unknown): Example | undefined => EXAMPLES.find(({ filename }) => filename === name)

/** What an address without a fragment opens. */
export function lastInUse(): Example {
  const example =
    named(history.state) ??
    named(attempt(() => localStorage.getItem(LAST))) ??
    // Drafts can be older than that key, and these two were made at the plain address.
    [FIRST_LEXER, FIRST_BLOCK].find((each) => new Draft(each).isEdited) ??
    FIRST_LEXER
  // A reload and the Back button return to this example, whatever has been used since.
  history.replaceState(example.filename, '')
  return example
}

/** A link is left out, since only its own address can open it. */
export function noteUse({ link, filename }: Example): void {
  if (link === undefined) attempt(() => localStorage.setItem(LAST, filename))
}

export const fragmentOf = ({ link, filename }: Example): string => link ?? `#${filename}`

/** Without an example, `failure` says why. */
export async function exampleAt(fragment: string): Promise<{ example?: Example; failure?: string }> {
  if (!isLink(fragment)) return { example: named(fragment.slice(1)) ?? lastInUse() }
  try {
    return {
      example: { title: 'From a link', filename: 'shared.re.ts', link: fragment, ...(await readLink(fragment)) },
    }
  } catch (error) {
    return { failure: messageOf(error) }
  }
}
