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
  'undefined-control-flow': { byDefault: 'on', help: 'Some input matches no rule. Shows such an input.' },
  'unreachable-rules': { byDefault: 'on', help: 'A rule can never match. Names the rules that shadow it.' },
  'match-empty-string': { byDefault: 'on', help: 'A rule matches without consuming input, so a loop can spin.' },
  'sentinel-in-midrule': {
    byDefault: 'on',
    help: 'A rule reads on after the sentinel. An error if `re2c:sentinel` is set.',
  },
  'useless-escape': { byDefault: 'on', help: 'A backslash stands before a character that needs none.' },
  'deprecated-eof-rule': { byDefault: 'error', help: 'An earlier rule shadows a rule that is only `$`.' },
  'condition-order': { byDefault: 'off', help: 'Conditions are used without a `conditions` block or a header.' },
  'empty-character-class': { byDefault: 'off', help: 'A class has no characters.' },
  'swapped-range': { byDefault: 'off', help: 'The lower bound of a range is above its upper bound.' },
  'nondeterministic-tags': { byDefault: 'off', help: 'A tag needs more than one variable at a time.' },
  'misspelt-marker': {
    byDefault: 'on',
    own: true,
    help: 'A comment nearly starts like a block.',
  },
  'action-syntax': { byDefault: 'on', own: true, help: 'A plugin finds a syntax error in an action.' },
  cursor: { byDefault: 'on', own: true, help: 'The cursor of a block is a constant, or is not declared.' },
  'lazy-quantifier': {
    byDefault: 'on',
    own: true,
    help: '`*?`, `+?` or `??` is greedy here. Shows the rewrite with `~`.',
  },
  'endless-end-rule': { byDefault: 'on', own: true, help: 'In whole-input mode, a `$` rule only does `continue`.' },
  'unused-yyfill': {
    byDefault: 'on',
    own: true,
    help: 'The file defines `YYFILL`, as a spec for C does, but no configuration calls it.',
  },
  'comment-end-in-block': {
    byDefault: 'on',
    own: true,
    strict: true,
    help: 'A block holds `*/`, which ends the comment for other tools.',
  },
  'quadratic-rollback': { byDefault: 'off', own: true, help: 'A rule can take quadratic time. Shows such an input.' },
  'unreachable-literal': {
    byDefault: 'on',
    own: true,
    help: 'One literal or keyword of a rule in a lexer can never match.',
  },
  'empty-match-first': {
    byDefault: 'on',
    own: true,
    help: 'Under longest match, a rule such as `/ */` hides a later rule where it matches nothing.',
  },
  'empty-circle': {
    byDefault: 'on',
    own: true,
    help: 'Empty matches of a lexer lead back to the state that they start in.',
  },
  'moo-key': {
    byDefault: 'on',
    own: true,
    help: "A lexer has moo's `$all` or `include`.",
  },
  'changed-constant': {
    byDefault: 'on',
    own: true,
    help: 'The program changes a constant that a lexer was compiled with.',
  },
  'ambiguous-import': {
    byDefault: 'on',
    own: true,
    help: 'Two files fit an import, and give a lexer different rules.',
  },
  'large-function': {
    byDefault: 'on',
    own: true,
    help: 'A function is too large for V8 to optimise.',
  },
  'undeclared-variable': {
    byDefault: 'on',
    own: true,
    help: '`yycond` is a constant or is not declared, or `yytext` or `yystart` stands where a block does not declare it.',
  },
  'misspelt-condition': {
    byDefault: 'on',
    own: true,
    help: 'A condition is named only once, and nearly as another. Names that one.',
  },
  'unknown-warning': {
    byDefault: 'on',
    own: true,
    help: 'A `re2ts-ignore` comment names no warning, or an unknown one.',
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
