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
  ['api input flags:input', ['simple', 'record', 'generic', 'default', 'custom'], 'simple', '--api --input', 'Chooses how the scanner reaches its input. `default` means `simple`, and `custom` means `generic`.'],
  ['api:sigil', 'string', '@@', '', 'The text that marks a placeholder in primitives and formats.'],
  ['backend', ['auto', 'direct', 'table'], 'auto', '--backend', 'Chooses whether the scanner is made of direct code or of tables. `auto` picks the faster for each state.'],
  ['linear-time', 'boolean', false, '--linear-time', 'Makes the scanner remember failed attempts, to avoid quadratic time. It is on by default in whole-input mode over a string.'],
  ['storable-state', 'boolean', false, '-f --storable-state', 'Makes a push scanner, which returns to its caller when it needs more input.'],
  ['flex-syntax', 'boolean', false, '-F --flex-syntax', 'From here on, definitions are written as in flex and used as `{name}`.'],
  ['eof', 'number', -1, '', 'Chooses a sentinel with bounds checks. The value is the code unit that you put at `yylimit`.'],
  ['sentinel', 'number', -1, '', 'Chooses a sentinel without bounds checks. The value is its code unit, and a rule that reads past it is an error.'],
  ['yyfill:enable', 'boolean', true, '', 'With 0, the scanner never runs `YYFILL`.'],
  ['yyfill:check', 'boolean', true, '', 'With 0, the scanner runs `YYFILL` without first checking whether it needs more input.'],
  ['yyfill:parameter', 'boolean', true, '', 'With 0, no argument list is added to `YYFILL`, even if `YYFILL:naked` is 0.'],
  ['encoding:utf8 flags:utf-8 flags:8', 'boolean', false, '-8 --utf8 --utf-8', 'The input is bytes in UTF-8.'],
  ['encoding:utf16 flags:utf-16 flags:x', 'boolean', false, '-x --utf16 --utf-16', 'The input is UTF-16, as a JavaScript string is. This applies when no encoding is set.'],
  ['encoding:utf32 flags:unicode flags:u', 'boolean', false, '-u --utf32 --unicode', 'The input is an array of code points.'],
  ['encoding:ucs2 flags:wide-chars flags:w', 'boolean', false, '-w --ucs2 --wide-chars', 'Each 16-bit code unit of the input is one character.'],
  ['encoding-policy flags:encoding-policy', ['ignore', 'substitute', 'fail'], 'ignore', '--encoding-policy', 'Says what a surrogate in a rule means. `ignore` takes it as a character, `substitute` replaces it with U+FFFD, and `fail` makes it an error.'],
  ['input-encoding', ['utf8', 'ascii'], 'utf8', '--input-encoding', 'Says how the rules themselves are read. With `ascii`, a character outside ASCII stands for its bytes in UTF-8.'],
  ['empty-class flags:empty-class', ['match-empty', 'match-none', 'error'], 'match-empty', '--empty-class', 'Says whether a class without characters matches empty text, matches nothing, or is an error.'],
  ['case-insensitive flags:case-insensitive', 'boolean', false, '--case-insensitive', 'Text in double quotes matches in any case, as text in single quotes does.'],
  ['case-inverted flags:case-inverted', 'boolean', false, '--case-inverted', 'Text in double quotes matches in any case, and text in single quotes matches exactly.'],
  ['tags flags:tags flags:T', 'boolean', false, '-T --tags', 'Allows `@tag` and `#tag` in rules. Whole-input mode allows them without this.'],
  ['captures leftmost-captures flags:captures flags:leftmost-captures', 'boolean', false, '--captures --leftmost-captures', 'Parentheses capture, and their offsets go into the array `yypmatch`. The leftmost, greediest match counts.'],
  ['captvars leftmost-captvars', 'boolean', false, '--captvars --leftmost-captvars', 'Parentheses capture, and the offsets of group k go into `yytl<k>` and `yytr<k>`. The leftmost, greediest match counts.'],
  ['posix-captures flags:posix-captures flags:P', 'boolean', false, '-P --posix-captures', 'Works like `captures`, but makes each group as long as possible, as POSIX does.'],
  ['posix-captvars', 'boolean', false, '--posix-captvars', 'Works like `captvars`, but makes each group as long as possible, as POSIX does.'],
  ['invert-captures', 'boolean', false, '--invert-captures', 'Swaps the two kinds of group, so that `(!…)` captures and `(…)` does not.'],
  ['tags:prefix', 'string', 'yyt', '', 'The prefix for the names of the working variables of tags.'],
  ['tags:expression', 'string', '@@', '', 'The expression that reaches a working variable, with `@@` for its name. With the record API, it is a field of the record.'],
  ['tags:negative', 'string', '-1', '', 'The value of a tag that the match did not pass through.'],
  ['cond:enumprefix condenumprefix', 'string', 'YYC_', '', 'The prefix for the names of the constants for conditions.'],
  ['header flags:type-header flags:t', 'string', '', '', 'The path of the header file, relative to the output file.'],
  ['debug-output flags:debug-output flags:d', 'boolean', false, '-d --debug-output', 'Makes the scanner call `YYDEBUG` in every state.'],
  ['YYINPUT', 'string', 'yyinput', '', 'The input to scan.'],
  ['YYCURSOR', 'string', 'yycursor', '', 'The offset of the next code unit to read.'],
  ['YYLIMIT', 'string', 'yylimit', '', 'The offset at which the available input ends.'],
  ['YYMARKER', 'string', 'yymarker', '', 'The offset that the scanner goes back to if a longer match fails.'],
  ['YYCTXMARKER', 'string', 'yyctxmarker', '', 'The offset at which a trailing context starts. It is used when tags are off.'],
  ['YYPEEK', 'string', 'charCodeAt', '', 'The method of the input that reads a code unit, or `[]` to index the input. With the generic API, it is an expression that gives the code unit.'],
  ['YYFILL', 'string', '', '', 'Your code that supplies more input. With `eof`, it is an expression that is true if it has supplied some. With padding, it is a statement that supplies `@@{len}` code units.'],
  ['YYFILL@len', 'string', '@@', '', 'The placeholder in `YYFILL` for the number of code units.'],
  ['YYFILL:naked', 'boolean', true, '', 'With 0, `YYFILL` is the name of a function to call. With `eof`, that function returns 0 if it has supplied input.'],
  ['YYEND', 'string', '', '', 'An expression that is true at the end of the input. `$` needs it with padding, and with the generic API if `eof` is not set.'],
  ['YYDEBUG', 'string', 'yydebug', '', 'The function that `debug-output` calls. With the generic API, it is a statement that can use `@@{state}` and `@@{char}`.'],
  ['YYMAXFILL', 'string', 'YYMAXFILL', '', 'The name of the constant that a `max` block declares.'],
  ['YYMAXNMATCH', 'string', 'YYMAXNMATCH', '', 'The name of the constant that a `maxnmatch` block declares.'],
  ['YYMTAGP', 'string', '', '', 'Your code that appends the cursor to the list of the m-tag `@@{tag}`.'],
  ['YYMTAGN', 'string', '', '', 'Your code that appends "no match" to the list of the m-tag `@@{tag}`.'],
  ['YYSKIP', 'string', '', '', 'Generic API: moves the position forward by one code unit.'],
  ['YYBACKUP', 'string', '', '', 'Generic API: saves the position, in case a longer match fails.'],
  ['YYRESTORE', 'string', '', '', 'Generic API: goes back to the position that `YYBACKUP` saved.'],
  ['YYBACKUPCTX', 'string', '', '', 'Generic API: saves the position at which a trailing context starts.'],
  ['YYRESTORECTX', 'string', '', '', 'Generic API: goes back to the position that `YYBACKUPCTX` saved.'],
  ['YYRESTORETAG', 'string', '', '', 'Generic API: goes to the position that the tag `@@{tag}` holds.'],
  ['YYLESSTHAN', 'string', '', '', 'Generic API: an expression that is true if fewer than `@@{len}` code units are left.'],
  ['YYSHIFT', 'string', '', '', 'Generic API: moves the position by `@@{shift}` code units.'],
  ['YYSHIFTSTAG', 'string', '', '', 'Generic API: moves the s-tag `@@{tag}` by `@@{shift}` code units.'],
  ['YYSTAGP', 'string', '', '', 'Generic API: sets the s-tag `@@{tag}` to the present position.'],
  ['YYSTAGN', 'string', '', '', 'Generic API: sets the s-tag `@@{tag}` to "no match".'],
  ['YYCOPYSTAG', 'string', '@@{lhs} = @@{rhs}', '', 'Generic API: copies the s-tag `@@{rhs}` to `@@{lhs}`.'],
  ['YYCOPYMTAG', 'string', '@@{lhs} = @@{rhs}', '', 'Generic API: copies the m-tag `@@{rhs}` to `@@{lhs}`.'],
  ['YYGETCOND YYGETCONDITION', 'string', '', '', 'Generic API: an expression that gives the present condition.'],
  ['YYSETCOND YYSETCONDITION', 'string', '', '', 'Generic API: sets the condition to `@@{cond}`.'],
  ['YYSETCOND@cond YYSETCONDITION@cond', 'string', '@@', '', 'The placeholder in `YYSETCOND` for the condition.'],
  ['YYGETSTATE', 'string', '', '', 'Generic API: an expression that gives the stored state of a push scanner.'],
  ['YYSETSTATE', 'string', '', '', 'Generic API: stores `@@{state}` as the state of a push scanner.'],
  ['YYSETSTATE@state', 'string', '@@', '', 'The placeholder in `YYSETSTATE` for the state.'],
  ['yyrecord', 'string', 'yyrecord', '', "The object that holds the scanner's variables with the record API."],
  ['yych', 'string', 'yych', '', 'The code unit that the scanner has just read.'],
  ['yycond', 'string', 'yycond', '', 'The present condition.'],
  ['yystate', 'string', 'yystate', '', 'The stored state of a push scanner.'],
  ['yyfill', 'string', '', '', 'With `eof`, setting this makes `YYFILL` a statement. The value is an expression that says afterwards whether input was supplied.'],
  ['yynmatch', 'string', 'yynmatch', '', 'The number of capturing groups in the rule that matched.'],
  ['yypmatch', 'string', 'yypmatch', '', 'The array that holds the offsets of the capturing groups.'],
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
