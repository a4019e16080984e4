import { unique } from '../problem.ts'
import type { Expansion } from '../spec/expansion.ts'
import { translate } from './answers.ts'
import type { Ask, Service, TextSpan } from './server.ts'
import type { Specs } from './specs.ts'

interface Classifications {
  /** Start, length and kind of each name. */
  readonly spans: readonly number[]
}

/** Semantic colours and inlay hints. Actions are expanded out of order, so the whole of a spec is asked about. */
export function decorationMethods(ask: Ask, specs: Specs): Service {
  const whole = ({ code }: Expansion): TextSpan => ({ start: 0, length: code.length })

  return {
    getEncodedSemanticClassifications(file: string, span: TextSpan, format: unknown) {
      const expansion = specs.current(file)
      const method = 'getEncodedSemanticClassifications'
      const answer = ask<Classifications>(method, file, expansion ? whole(expansion) : span, format)
      if (!expansion) return answer
      const names: [start: number, length: number, kind: number][] = []
      for (let i = 0; i < answer.spans.length; i += 3) {
        const [offset, length, kind] = answer.spans.slice(i, i + 3) as [number, number, number]
        const start = offsetWithin(span, offset, length, expansion)
        if (start !== undefined) names.push([start, length, kind])
      }
      return {
        ...answer,
        spans: unique(names, ([start]) => start)
          .sort(([a], [b]) => a - b)
          .flat(),
      }
    },
    provideInlayHints(file: string, span: TextSpan, preferences: unknown) {
      const expansion = specs.current(file)
      const hints = ask<{ position: number }[]>(
        'provideInlayHints',
        file,
        expansion ? whole(expansion) : span,
        preferences,
      )
      const shown = hints.flatMap((hint) => {
        const position = expansion ? offsetWithin(span, hint.position, 0, expansion) : hint.position
        return position === undefined ? [] : { ...hint, position }
      })
      return unique(translate(shown, file, specs, 'drop') ?? [], (hint) => hint)
    },
  }
}

function offsetWithin(span: TextSpan, offset: number, length: number, expansion: Expansion): number | undefined {
  const place = expansion.pieceAt(offset).kind === 'table' ? undefined : expansion.toSource(offset, offset + length)
  const isShown = place?.file === expansion.file && place.end >= span.start && place.start <= span.start + span.length
  return isShown ? place.start : undefined
}
