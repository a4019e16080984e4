/** One table defines each configuration. The parser, the command and the reference page follow from it. */
export interface Configuration {
  /** As written after `re2c:`. */
  readonly name: string
  readonly aliases: readonly string[]
  /** A list is the set of words that the value is chosen from. */
  readonly type: 'boolean' | 'number' | 'string' | readonly string[]
  readonly default: ConfigValue
  /** Command-line flags. A flag for a boolean turns it on; any other takes the value as its argument. */
  readonly flags: readonly string[]
  /** `ignored` has no meaning in JavaScript or only picks a code shape. `refused` is an error unless it is the default. */
  readonly status: 'used' | 'ignored' | 'refused'
  readonly help: string
}

export type ConfigValue = string | number | boolean

type Row = readonly [names: string, type: Configuration['type'], initial: ConfigValue, flags: string, help: string]

// prettier-ignore
const USED: readonly Row[] = [
  ['api input flags:input', ['simple', 'record', 'generic', 'default', 'custom'], 'simple', '--api --input', 'How the scanner reaches its input. `default` is `simple` and `custom` is `generic`.'],
  ['api:sigil', 'string', '@@', '', 'The placeholder in primitives and formats.'],
  ['backend', ['auto', 'direct', 'table'], 'auto', '--backend', 'Direct code, tables, or the faster for each state.'],
  ['linear-time', 'boolean', false, '--linear-time', 'Remember failed attempts, to avoid quadratic time. On by default in whole-input mode over strings.'],
  ['storable-state', 'boolean', false, '-f --storable-state', 'Generate a push scanner, which returns for more input.'],
  ['flex-syntax', 'boolean', false, '-F --flex-syntax', 'Read flex-style definitions and `{name}` from here on.'],
  ['eof', 'number', -1, '', 'The code unit at `yylimit`, for a sentinel with bounds checks.'],
  ['sentinel', 'number', -1, '', 'The unchecked sentinel. A rule that reads on after it is an error.'],
  ['yyfill:enable', 'boolean', true, '', 'With 0, `YYFILL` is never called.'],
  ['yyfill:check', 'boolean', true, '', 'With 0, `YYFILL` is called without a bounds check.'],
  ['yyfill:parameter', 'boolean', true, '', 'With 0, no argument list is added to a `YYFILL` that is not naked.'],
  ['encoding:utf8 flags:utf-8 flags:8', 'boolean', false, '-8 --utf8 --utf-8', 'The input is UTF-8 bytes.'],
  ['encoding:utf16 flags:utf-16 flags:x', 'boolean', false, '-x --utf16 --utf-16', 'The input is UTF-16, which is the default.'],
  ['encoding:utf32 flags:unicode flags:u', 'boolean', false, '-u --utf32 --unicode', 'The input is an array of code points.'],
  ['encoding:ucs2 flags:wide-chars flags:w', 'boolean', false, '-w --ucs2 --wide-chars', 'Each 16-bit code unit is one character.'],
  ['encoding-policy flags:encoding-policy', ['ignore', 'substitute', 'fail'], 'ignore', '--encoding-policy', 'Surrogates in rules are characters, become U+FFFD, or are errors.'],
  ['input-encoding', ['utf8', 'ascii'], 'utf8', '--input-encoding', 'With `ascii`, a non-ASCII character in a rule stands for its UTF-8 bytes.'],
  ['empty-class flags:empty-class', ['match-empty', 'match-none', 'error'], 'match-empty', '--empty-class', 'What a class without characters does.'],
  ['case-insensitive flags:case-insensitive', 'boolean', false, '--case-insensitive', 'Both kinds of string literal ignore case.'],
  ['case-inverted flags:case-inverted', 'boolean', false, '--case-inverted', 'Double quotes ignore case and single quotes do not.'],
  ['tags flags:tags flags:T', 'boolean', false, '-T --tags', 'Allow `@tag` and `#tag`. Whole-input mode allows them anyway.'],
  ['captures leftmost-captures flags:captures flags:leftmost-captures', 'boolean', false, '--captures --leftmost-captures', 'Groups capture into `yypmatch`, leftmost greedy.'],
  ['captvars leftmost-captvars', 'boolean', false, '--captvars --leftmost-captvars', 'Groups capture into `yytl<k>` and `yytr<k>`, leftmost greedy.'],
  ['posix-captures flags:posix-captures flags:P', 'boolean', false, '-P --posix-captures', 'Groups capture into `yypmatch`, by POSIX rules.'],
  ['posix-captvars', 'boolean', false, '--posix-captvars', 'Groups capture into `yytl<k>` and `yytr<k>`, by POSIX rules.'],
  ['invert-captures', 'boolean', false, '--invert-captures', '`(!…)` captures and `(…)` does not.'],
  ['tags:prefix', 'string', 'yyt', '', 'The prefix of tag variables.'],
  ['tags:expression', 'string', '@@', '', 'How a tag variable is reached. The record API makes it a field.'],
  ['tags:negative', 'string', '-1', '', 'The value of a tag that did not match.'],
  ['cond:enumprefix condenumprefix', 'string', 'YYC_', '', 'The prefix of condition constants.'],
  ['header flags:type-header flags:t', 'string', '', '', 'The header file, relative to the output file.'],
  ['debug-output flags:debug-output flags:d', 'boolean', false, '-d --debug-output', 'Call `YYDEBUG` in every state.'],
  ['YYINPUT', 'string', 'yyinput', '', 'The input.'],
  ['YYCURSOR', 'string', 'yycursor', '', 'The position of the next code unit.'],
  ['YYLIMIT', 'string', 'yylimit', '', 'The end of the available input.'],
  ['YYMARKER', 'string', 'yymarker', '', 'The position to backtrack to.'],
  ['YYCTXMARKER', 'string', 'yyctxmarker', '', 'The start of trailing context, when tags are off.'],
  ['YYPEEK', 'string', 'charCodeAt', '', 'The method of the input that reads a code unit, or `[]` to index it. Generic API: an expression.'],
  ['YYFILL', 'string', '', '', 'Supplies input. With padding, a statement with `@@{len}`. With `eof`, an expression that is true on success.'],
  ['YYFILL@len', 'string', '@@', '', 'The placeholder in `YYFILL`.'],
  ['YYFILL:naked', 'boolean', true, '', 'With 0, `YYFILL` names a function; with `eof` it returns 0 on success.'],
  ['YYEND', 'string', '', '', 'True at the end of input, for `$` with padding, or with the generic API and no `eof`.'],
  ['YYDEBUG', 'string', 'yydebug', '', 'The function that `debug-output` calls. Generic API: a statement with `@@{state}` and `@@{char}`.'],
  ['YYMAXFILL', 'string', 'YYMAXFILL', '', 'The constant that a `max` block declares.'],
  ['YYMAXNMATCH', 'string', 'YYMAXNMATCH', '', 'The constant that a `maxnmatch` block declares.'],
  ['YYMTAGP', 'string', '', '', 'Appends the cursor to the m-tag `@@{tag}`.'],
  ['YYMTAGN', 'string', '', '', 'Appends "no match" to the m-tag `@@{tag}`.'],
  ['YYSKIP', 'string', '', '', 'Generic API: advances by one code unit.'],
  ['YYBACKUP', 'string', '', '', 'Generic API: saves the position.'],
  ['YYRESTORE', 'string', '', '', 'Generic API: returns to the saved position.'],
  ['YYBACKUPCTX', 'string', '', '', 'Generic API: saves the start of trailing context.'],
  ['YYRESTORECTX', 'string', '', '', 'Generic API: returns to the start of trailing context.'],
  ['YYRESTORETAG', 'string', '', '', 'Generic API: moves to the position in `@@{tag}`.'],
  ['YYLESSTHAN', 'string', '', '', 'Generic API: true when fewer than `@@{len}` code units are left.'],
  ['YYSHIFT', 'string', '', '', 'Generic API: moves by `@@{shift}` code units.'],
  ['YYSHIFTSTAG', 'string', '', '', 'Generic API: moves the s-tag `@@{tag}` by `@@{shift}`.'],
  ['YYSTAGP', 'string', '', '', 'Generic API: sets the s-tag `@@{tag}` to the position.'],
  ['YYSTAGN', 'string', '', '', 'Generic API: sets the s-tag `@@{tag}` to "no match".'],
  ['YYCOPYSTAG', 'string', '@@{lhs} = @@{rhs}', '', 'Generic API: copies an s-tag.'],
  ['YYCOPYMTAG', 'string', '@@{lhs} = @@{rhs}', '', 'Generic API: copies an m-tag.'],
  ['YYGETCOND YYGETCONDITION', 'string', '', '', 'Generic API: the current condition.'],
  ['YYSETCOND YYSETCONDITION', 'string', '', '', 'Generic API: sets the condition to `@@{cond}`.'],
  ['YYSETCOND@cond YYSETCONDITION@cond', 'string', '@@', '', 'The placeholder in `YYSETCOND`.'],
  ['YYGETSTATE', 'string', '', '', 'Generic API: the stored state.'],
  ['YYSETSTATE', 'string', '', '', 'Generic API: stores the state `@@{state}`.'],
  ['YYSETSTATE@state', 'string', '@@', '', 'The placeholder in `YYSETSTATE`.'],
  ['yyrecord', 'string', 'yyrecord', '', 'The object of the record API.'],
  ['yych', 'string', 'yych', '', 'The current code unit.'],
  ['yycond', 'string', 'yycond', '', 'The current condition.'],
  ['yystate', 'string', 'yystate', '', 'The stored state.'],
  ['yyfill', 'string', '', '', 'With `eof`: makes `YYFILL` a statement, and names the expression that holds its result.'],
  ['yynmatch', 'string', 'yynmatch', '', 'The number of groups in the rule that matched.'],
  ['yypmatch', 'string', 'yypmatch', '', 'The array of group offsets.'],
]

// prettier-ignore
const REFUSED: readonly Row[] = [
  ['encoding:ebcdic flags:ecb flags:e', 'boolean', false, '-e --ebcdic --ecb', 'EBCDIC input is not supported.'],
  ['api:style', ['free-form', 'functions'], 'free-form', '', 'The `functions` style is not supported, as in re2js; write each primitive as a piece of code.'],
]

/** Any value is accepted for these. The second column holds the flags of a boolean. */
// prettier-ignore
const IGNORED: readonly (readonly [names: string, flags?: string])[] = [
  ['conditions', '-c --conditions --start-conditions'],
  ['bit-vectors flags:bit-vectors flags:b', '-b --bit-vectors'],
  ['nested-ifs flags:nested-ifs flags:s', '-s --nested-ifs'],
  ['computed-gotos flags:computed-gotos flags:g', '-g --computed-gotos'],
  ['computed-gotos:relative cgoto:relative', '--computed-gotos-relative'],
  ['case-ranges flags:case-ranges', '--case-ranges'],
  ['computed-gotos:threshold cgoto:threshold'], ['lookahead flags:lookahead'], ['unsafe flags:unsafe'],
  ['monadic flags:monadic'], ['indent:string'], ['indent:top'], ['cond:abort'], ['cond:prefix condprefix'],
  ['cond:divider'], ['cond:divider@cond'], ['cond:goto'], ['cond:goto@cond'], ['state:abort'], ['state:nextlabel'],
  ['label:prefix labelprefix'], ['label:start startlabel'], ['label:yyfill label:yyFillLabel'], ['label:yyloop'],
  ['label:yyNext'], ['YYCTYPE'], ['YYCONDTYPE'], ['YYFN'], ['YYSHIFTMTAG'], ['YYGETACCEPT'], ['YYSETACCEPT'],
  ['YYGETCOND:naked YYGETCONDITION:naked'], ['YYSETCOND:naked YYSETCONDITION:naked'], ['YYGETSTATE:naked'],
  ['YYSETSTATE:naked'], ['yyaccept'], ['yybm'], ['yybm:hex'], ['yych:emit'], ['yych:conversion'], ['yych:literals'],
  ['yyctable'], ['yytarget'], ['yystable'], ['yyfn:sep'], ['yyfn:throw'],
]

function configuration([names, type, initial, flags, help]: Row, status: Configuration['status']): Configuration {
  const [name, ...aliases] = names.split(' ') as [string, ...string[]]
  // Before re2c 4, primitives were spelled `define:YYNAME` and variables `variable:yyname`.
  const prefix = name.startsWith('YY') ? 'define:' : /^yy(?!fill:|fn:)/.test(name) ? 'variable:' : undefined
  if (prefix) aliases.push(...[name, ...aliases].map((spelling) => prefix + spelling))
  return { name, aliases, type, default: initial, flags: flags ? flags.split(' ') : [], status, help }
}

export const CONFIGURATIONS: readonly Configuration[] = [
  ...USED.map((row) => configuration(row, 'used')),
  ...REFUSED.map((row) => configuration(row, 'refused')),
  ...IGNORED.map(([names, flags]) =>
    configuration(
      flags ? [names, 'boolean', false, flags, 'No effect.'] : [names, 'string', '', '', 'No effect.'],
      'ignored',
    ),
  ),
]

/** Every spelling of every configuration. */
export const SPELLINGS: ReadonlyMap<string, Configuration> = new Map(
  CONFIGURATIONS.flatMap((entry) => [entry.name, ...entry.aliases].map((spelling) => [spelling, entry] as const)),
)
