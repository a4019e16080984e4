import * as data from './data.generated.ts'
import { unpack } from './packed.ts'
import type { Ranges } from './ranges.ts'

type Table = Readonly<Record<string, string>>

const own = (table: Table, name: string): string | undefined => (Object.hasOwn(table, name) ? table[name] : undefined)
const find = (sets: Table, aliases: Table, name: string): string | undefined => own(sets, own(aliases, name) ?? name)

/** The characters of `\p{name}` or `\p{property=value}`. */
export function propertySet(query: string): Ranges | undefined {
  const [first = '', value] = query.split(/=(.*)/s)
  const property = own(data.PROPERTY_ALIASES, first) ?? first
  let packed: string | undefined
  if (value === undefined) {
    packed =
      find(data.CATEGORIES, data.CATEGORY_ALIASES, first) ??
      own(data.PROPERTIES, property) ??
      find(data.SCRIPTS, data.SCRIPT_ALIASES, first)
  } else if (property === 'General_Category') packed = find(data.CATEGORIES, data.CATEGORY_ALIASES, value)
  else if (property === 'Script') packed = find(data.SCRIPTS, data.SCRIPT_ALIASES, value)
  else if (property === 'Script_Extensions') packed = find(data.SCRIPT_EXTENSIONS, data.SCRIPT_ALIASES, value)
  return packed === undefined ? undefined : unpack(packed)
}

export function propertyNames(): string[] {
  return [data.CATEGORIES, data.PROPERTIES, data.SCRIPTS].flatMap((table) => Object.keys(table))
}

/** Properties that re2c's file lacks. Defining them there could collide with a user's own definitions. */
const ONLY_IN_CLASSES =
  /^(ASCII|Any|Assigned|Bidi_Mirrored|Changes_When_NFKC_Casefolded|NFKC_Simple_Casefold|Extended_Pictographic)$|Composition_Exclusion|^Emoji|^Expands_On/

/** The definitions of one of re2c's standard include files, under re2c's names. */
export function builtInDefinitions(file: string): [name: string, set: Ranges][] | undefined {
  const packed = packedDefinitions(file)
  return packed?.map(([name, set]) => [name, unpack(set)])
}

function packedDefinitions(file: string): [string, string][] | undefined {
  switch (file) {
    case 'unicode_categories.re':
      return Object.entries(data.CATEGORY_ALIASES)
        .filter(([short]) => short.length <= 2)
        .map(([short, long]) => [short === 'LC' ? 'L_' : short, data.CATEGORIES[long]!])
    case 'unicode_properties.re':
      return Object.entries(data.PROPERTIES)
        .filter(([name]) => !ONLY_IN_CLASSES.test(name))
        .map(([name, set]) => [name === 'InCB' ? 'Indic_Conjunct_Break' : name, set])
    case 'unicode_blocks.re':
      return Object.entries(data.BLOCKS).map(([name, set]) => [
        name.replace(/_(And|For|Pa)(?=_|$)/g, (word) => word.toLowerCase()),
        set,
      ])
    default:
      return undefined
  }
}
