// The fragment of the page's address says what is open: an example by its file's name, or a link's own spec.
import { hasDraft } from './drafts.ts'
import { EXAMPLES, FIRST_BLOCK, FIRST_LEXER, type Example } from './examples/index.ts'
import { isLink, readLink } from './links.ts'
import { messageOf } from './text.ts'

/** What an address without a fragment opens. Drafts of the block were made at that address, and are looked for there. */
export const OPENING: Example = hasDraft(FIRST_BLOCK) ? FIRST_BLOCK : FIRST_LEXER

export const fragmentOf = ({ link, filename }: Example): string => link ?? `#${filename}`

/** Without an example, `failure` says why. */
export async function exampleAt(fragment: string): Promise<{ example?: Example; failure?: string }> {
  if (!isLink(fragment)) return { example: EXAMPLES.find((each) => fragmentOf(each) === fragment) ?? OPENING }
  try {
    return {
      example: { title: 'From a link', filename: 'shared.re.ts', link: fragment, ...(await readLink(fragment)) },
    }
  } catch (error) {
    return { failure: messageOf(error) }
  }
}
