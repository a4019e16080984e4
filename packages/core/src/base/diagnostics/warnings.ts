interface Warning {
  readonly byDefault: 'off' | 'on' | 'error'
  /**
   * re2c does not have it. The spec may be as it is meant, and may have built before there was such a warning, so `-W`
   * leaves it alone, and `warningsAsErrors` covers it only if `warnings` names it.
   */
  readonly own?: true
  /** `warningsAsErrors` covers it all the same. A new warning cannot have this, since it would fail existing builds. */
  readonly strict?: true
  readonly help: string
}

export const WARNINGS = {
  'undefined-control-flow': {
    byDefault: 'on',
    help: 'Some input matches no rule of a block. The message shows such an input.',
  },
  'unreachable-rules': {
    byDefault: 'on',
    help: 'A rule can never win. The message names the rules that win in its place.',
  },
  'match-empty-string': {
    byDefault: 'on',
    help: 'A rule can match empty text, so a loop around its block may never end.',
  },
  'sentinel-in-midrule': {
    byDefault: 'on',
    help: 'A rule reads on past the sentinel. This is an error if `re2c:sentinel` is set.',
  },
  'useless-escape': { byDefault: 'on', help: 'A backslash stands before a character that does not need one.' },
  'deprecated-eof-rule': {
    byDefault: 'error',
    help: 'The `$` rule can never win, because an earlier rule also matches at the end of the input.',
  },
  'condition-order': {
    byDefault: 'off',
    help: 'A block has conditions, but the file has neither a `conditions` block nor a header.',
  },
  'empty-character-class': { byDefault: 'off', help: 'A class has no characters.' },
  'swapped-range': { byDefault: 'off', help: 'A range in a class runs backwards, as `[z-a]` does.' },
  'nondeterministic-tags': {
    byDefault: 'off',
    help: 'The scanner has to keep more than one possible position for a tag at a time.',
  },
  'misspelt-marker': {
    byDefault: 'on',
    own: true,
    help: 'A comment starts almost like a block, and so is probably meant to be one.',
  },
  'action-syntax': { byDefault: 'on', own: true, help: 'A plugin has found a syntax error in an action.' },
  cursor: { byDefault: 'on', own: true, help: 'The cursor of a block is a constant, or is not declared.' },
  'lazy-quantifier': {
    byDefault: 'on',
    own: true,
    help: 'A block has `*?`, `+?` or `??`, which are not lazy there. The message shows how to use `~` instead.',
  },
  'endless-end-rule': {
    byDefault: 'on',
    own: true,
    help: 'In whole-input mode, the action of a `$` rule is only `continue`, so the loop never ends.',
  },
  'unused-yyfill': {
    byDefault: 'on',
    own: true,
    help: 'The file defines `YYFILL`, as a spec for C does, but no configuration calls it.',
  },
  'comment-end-in-block': {
    byDefault: 'on',
    own: true,
    strict: true,
    help: 'A block holds `*/`, which other tools take for the end of the comment.',
  },
  'quadratic-rollback': {
    byDefault: 'off',
    own: true,
    help: 'A rule can take quadratic time. The message shows such an input.',
  },
  'unreachable-literal': {
    byDefault: 'on',
    own: true,
    help: 'One literal or keyword of a rule in a lexer can never match.',
  },
  'empty-match-first': {
    byDefault: 'on',
    own: true,
    help: 'In a lexer that takes the longest match, a rule such as `/ */` hides a later rule wherever it matches empty text.',
  },
  'empty-circle': {
    byDefault: 'on',
    own: true,
    help: 'The empty matches of a lexer lead back to the state that they started in.',
  },
  'moo-key': {
    byDefault: 'on',
    own: true,
    help: 'A lexer has the key `$all` or `include`, which has a special meaning only in moo.',
  },
  'changed-constant': {
    byDefault: 'on',
    own: true,
    help: 'The program changes a constant that a lexer was compiled with.',
  },
  'ambiguous-import': {
    byDefault: 'on',
    own: true,
    help: 'An import could mean either of two files, and they give a lexer different rules.',
  },
  'large-function': {
    byDefault: 'on',
    own: true,
    help: 'The function around a block is too large for V8 to optimise.',
  },
  'undeclared-variable': {
    byDefault: 'on',
    own: true,
    help: '`yycond` is a constant or is not declared. Or `yytext` or `yystart` is used where the block does not declare it.',
  },
  'misspelt-condition': {
    byDefault: 'on',
    own: true,
    help: 'The name of a condition appears only once, and is nearly the same as another. The message gives the other name.',
  },
  'unknown-warning': {
    byDefault: 'on',
    own: true,
    help: 'A `re2ts-ignore` comment names no warning, or names one that does not exist.',
  },
} as const satisfies Record<string, Warning>

export type WarningName = keyof typeof WARNINGS
/** The warnings that fail a build only where the user names them. */
export type AdviceName = {
  [Name in WarningName]: (typeof WARNINGS)[Name] extends { own: true; strict?: never } ? Name : never
}[WarningName]
export type WarningLevel = 'off' | 'on' | 'error'
export type WarningLevels = Readonly<Partial<Record<WarningName | 'all', WarningLevel>>>

export function warningLevel(name: WarningName, levels: WarningLevels, asErrors: boolean): WarningLevel {
  const warning: Warning = WARNINGS[name]
  const all = warning.own || (levels.all === 'on' && warning.byDefault === 'error') ? undefined : levels.all
  const level = levels[name] ?? all ?? warning.byDefault
  const isCovered = !warning.own || warning.strict || levels[name] !== undefined
  return level === 'on' && asErrors && isCovered ? 'error' : level
}
