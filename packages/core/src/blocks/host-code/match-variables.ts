// Finds the actions that use `yytext` or `yystart` and have no such variable of the user's in scope.
import type { Identifier } from '@babel/types'
import type { Reporter, Advice } from '../../base/diagnostics/reporter.ts'
import { createSourceFile, textOf } from '../../base/source/file.ts'
import { ensure } from '../../base/support/maps.ts'
import { parseCode, type Language } from '../../host/babel.ts'
import { Module } from '../../host/module.ts'
import { hostOf, isModule, type Host } from '../../host/parse.ts'
import type { Action, Pattern, Item } from '../../re2c/syntax/tree.ts'
import type { Scanner } from '../resolve/resolve.ts'
import { placeActions, spanInAction, type PlacedAction } from './placed.ts'

const NAMES = ['yystart', 'yytext'] as const
export type MatchVariable = (typeof NAMES)[number]

/** A name that stands directly in one of these is a label, or a part of a type. */
const NAMES_NO_VARIABLE =
  /^(?:(?:Labeled|Break|Continue)Statement|PrivateName|TS(?:FunctionType|Declare\w+|\w+Signature\w*|NamedTupleMember|EnumMember))$/

/** What a block has to declare for each of its actions. */
export type MatchVariables = ReadonlyMap<Action, ReadonlySet<MatchVariable>>

/** The names that the blocks of a file have to declare. It warns of a use that a block cannot serve. */
export function findMatchVariables(
  items: readonly Item[],
  scanners: readonly Scanner[],
  language: Language,
  reporter: Reporter,
): (scanner: Scanner) => MatchVariables {
  const actions = new Map<Item, ReadonlySet<Action>>(scanners.map((scanner) => [scanner.block, actionsOf(scanner)]))
  const isMentioned = (name: string): boolean =>
    [...actions.values()].some((each) => [...each].some(({ words }) => words.has(name)))
  const names = NAMES.filter((name) => isMentioned(name) && !isNamedInBlocks(name, items, scanners))
  if (names.length === 0) return () => new Map()

  const { text, actionAt } = placeActions(items, (item) => actions.get(item))
  const host = hostOf(createSourceFile('', text), parseCode(text, language))
  const found = new Map<Item, Map<Action, Set<MatchVariable>>>()
  const add = (block: Item, action: Action, name: MatchVariable): void => {
    const ofBlock = ensure(found, block, () => new Map())
    ensure(ofBlock, action, () => new Set()).add(name)
  }

  for (const name of names.filter((each) => !mayBeGlobal(each, text))) {
    if ('message' in host) {
      // Halfway through an edit, or in a dialect that Babel lacks, only the words can tell.
      if (new RegExp(`\\b(?:const|let|var)\\s+${name}\\b`).test(text) || isInHostCode(name, items)) continue
      for (const [block, each] of actions)
        for (const action of each) if (action.words.has(name)) add(block, action, name)
      continue
    }
    const uses = freeUsesOf(name, host, actionAt)
    for (const { block, action } of uses.values()) add(block, action, name)
    if (isModule(host)) reporter.advise('undeclared-variable', () => findUnserved(uses, scanners))
  }
  return ({ block, settings }) => (settings.method === 'whole' && found.get(block)) || new Map()
}

function actionsOf({ conditions }: Scanner): Set<Action> {
  const actions = conditions.flatMap(({ rules, hooks }) => [
    ...rules.map(({ action }) => action),
    ...Object.values(hooks),
  ])
  return new Set(actions.filter((action) => action !== undefined))
}

/** Whether the name is that of a tag, or stands in a configuration or in the format of a list. */
function isNamedInBlocks(name: string, items: readonly Item[], scanners: readonly Scanner[]): boolean {
  const word = new RegExp(`(?<![\\w$.])${name}\\b`)
  return (
    scanners.some(({ settings }) => [...settings.config.values()].some(({ value }) => word.test(String(value)))) ||
    items.some((item) =>
      item.kind === 'list'
        ? word.test(item.format ?? '')
        : item.kind === 'block' &&
          item.statements.some(
            (each) =>
              ('pattern' in each && hasTag(each.pattern, name)) || ('trailing' in each && hasTag(each.trailing, name)),
          ),
    )
  )
}

function hasTag(pattern: Pattern | undefined, name: string): boolean {
  if (!pattern) return false
  if (pattern.kind === 'tag') return pattern.name === name
  if ('body' in pattern) return hasTag(pattern.body, name)
  return 'items' in pattern && pattern.kind !== 'class' && pattern.items.some((item) => hasTag(item, name))
}

/** Whether the code puts the name on the global object, or tells a linter or TypeScript that it is there. */
function mayBeGlobal(name: string, text: string): boolean {
  const signs = [
    String.raw`\b(?:globalThis|global|window|self)(?: as \w+\))?(?:\.|\[['"])`,
    String.raw`/\*\s*globals?\s[^*]{0,200}\b`,
    String.raw`\bdeclare\s+global\b[^]{0,2000}\b(?:var|let|const)\s+`,
  ]
  return new RegExp(`(?:${signs.join('|')})${name}\\b`).test(text)
}

function isInHostCode(name: string, items: readonly Item[]): boolean {
  const word = new RegExp(`(?<![\\w$.])${name}\\b`)
  return items.some(({ kind, span }) => kind === 'host' && word.test(textOf(span)))
}

/** The uses of a name that nothing declares. There are none if the user's own code counts on a global of that name. */
function freeUsesOf(
  name: string,
  host: Host,
  actionAt: (offset: number) => PlacedAction | undefined,
): Map<Identifier, PlacedAction> {
  const module = new Module(host)
  const hasWith = [...host.parents.keys()].some(({ type }) => type === 'WithStatement')
  const uses = new Map<Identifier, PlacedAction>()
  for (const use of module.usesOf(name)) {
    if (NAMES_NO_VARIABLE.test(module.parentOf(use).type)) continue
    const placed = actionAt(use.start!)
    // In a script, an assignment makes a global.
    if (!placed || hasWith || (module.isAssigned(use) && !isModule(host))) return new Map()
    uses.set(use, placed)
  }
  return uses
}

function findUnserved(uses: ReadonlyMap<Identifier, PlacedAction>, scanners: readonly Scanner[]): Advice[] {
  return [...uses].flatMap(([{ name, start }, placed]) => {
    const { settings, conditions } = scanners.find(({ block }) => block === placed.block)!
    const span = spanInAction(placed, start!, name.length)
    if (settings.method !== 'whole') {
      const advice = 'save the cursor before the block, as in `const start = yycursor`, and use that'
      return { span, message: `a block declares \`${name}\` only in whole-input mode; ${advice}` }
    }
    if (!conditions.some(({ hooks }) => hooks.entry === placed.action)) return []
    return { span, message: `\`!entry\` runs before the match, so it has no \`${name}\`; use \`!pre_rule\`` }
  })
}
