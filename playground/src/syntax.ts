// The syntax reference. A test compiles each sample, in the place that its section names.

export interface Section {
  title: string
  /** Where a sample can stand. */
  place: 'rules' | 'first' | 'regexp' | 'statements' | 'conditions'
  /** A page of the docs, without its extension, and a heading in it. */
  docs: readonly [page: string, heading: string]
  intro: string
  rows: readonly (readonly [sample: string, meaning: string])[]
}

const { raw } = String

/** Text in backticks is shown as code. */
export const SYNTAX: readonly Section[] = [
  {
    title: 'Lexers',
    place: 'rules',
    docs: ['lexers', 'rules'],
    intro:
      'Export `lexer({ … })`, with a property for each type of token. The longest match wins, then the first rule.',
    rows: [
      ["arrow: '=>'", 'This text.'],
      [raw`number: /\d+/`, 'What the RegExp matches.'],
      ['name: re`[a-z]+`', 'A regular expression as in a block.'],
      ["keyword: ['if', /else/i]", 'The longest match of any of these.'],
      [raw`space: { match: /\s+/, skip: true }`, 'Left out of the result.'],
      ["plus: { match: '+', type: 'operator' }", 'Another type than the rule’s name, so that rules can share one.'],
      ['text: { fallback: true }', 'Each run of characters at which no rule matches. Without it, each is an `error`.'],
    ],
  },
  {
    title: 'Assertions in a lexer',
    place: 'rules',
    docs: ['lexers', 'patterns'],
    intro: 'They see the whole input, and consume nothing.',
    rows: [
      [raw`call: /\w+(?=\()/`, 'Only if this follows. `(?!…)` is the opposite.'],
      [raw`member: /(?<=\.)\w+/`, 'Only after this, which needs a bounded length. `(?<!…)` is the opposite.'],
      ['heading: /^#.*$/m', 'At the start and the end of a line. Without `m`, of the input.'],
      [raw`unit: /px\b/`, 'At the edge of a word.'],
    ],
  },
  {
    title: 'First match in a lexer',
    place: 'first',
    docs: ['lexers', 'first-match'],
    intro: "With `lexer({ … }, { order: 'first' })`, the first rule that matches wins, however short.",
    rows: [["in: { match: 'in', longer: ['name'] }", 'Yields to a longer match of the rule `name`, as in `int`.']],
  },
  {
    title: 'States in a lexer',
    place: 'rules',
    docs: ['lexers', 'states'],
    intro: '`lexer.states({ main: { … }, tag: { … } })` takes the rules of each state, and starts in the first.',
    rows: [
      ["open: { match: '<', push: 'tag' }", 'Goes to a state, and keeps this one on a stack.'],
      ["close: { match: '>', pop: true }", 'Returns to the last state on the stack.'],
      ["rest: { match: '#', next: 'tag' }", 'Goes to a state, and leaves the stack alone.'],
    ],
  },
  {
    title: 'Real languages in a lexer',
    place: 'rules',
    docs: ['real-languages', 'rules-for-real-languages'],
    intro: 'These options combine, and run no code of yours.',
    rows: [
      [raw`name: { match: /\w+/, keywords: ['if', 'in'] }`, 'Each of these words is a type of its own.'],
      [raw`size: { match: /(\d+)(px)/, groups: ['amount', 'unit'] }`, 'A token for each capture group.'],
      ["letter: { match: /[a-z]/, join: 'word' }", 'Adds the match to a `word` just before it, or starts one.'],
      ["leave: { match: '', pop: true }", 'With a move, a rule may match empty text.'],
      [
        "end: { match: ';', pop: 'all', push: ['tag', 'tag'] }",
        'Several moves: first `pop`, then `next`, then `push`.',
      ],
      [raw`open: { match: /<<(\w+)/, remember: 1, push: 'tag' }`, 'Keeps the text of a group on the stack.'],
      [raw`close: { match: /^(\w+)$/m, recall: 1, pop: true }`, 'The group matches only the text that was kept.'],
      [raw`string: /(["']).*?\1/`, 'A back-reference, to a group with at most 256 texts.'],
    ],
  },
  {
    title: 'Constants in a lexer',
    place: 'rules',
    docs: ['constants', 'constants-in-a-lexer'],
    intro: 'Rules may use the spec’s constants, enums and small functions, which the compiler works out.',
    rows: [
      ['...common', 'The rules of a constant, as for several states.'],
      ["keyword: WORDS.map((word) => new RegExp(word, 'i'))", 'A pattern for each word of a list.'],
      ['size: new RegExp(`${digits.source}px`)', 'A RegExp that is made from another.'],
    ],
  },
  {
    title: 'Blocks',
    place: 'statements',
    docs: ['language', 'statements'],
    intro: '`/*!re2c … */` matches one token of `yyinput` at `yycursor`, moves `yycursor` past it, and runs an action.',
    rows: [
      ['"a" { continue }', 'A rule and its action. The longest match wins, then the first rule.'],
      ['[0-9]+ { return yytext }', '`yytext` is the text of the match, and `yystart` is where it begins.'],
      ['* { continue }', 'The default rule: any one code unit.'],
      ['$ { return }', 'The end of the input. Its action has to leave the loop.'],
      ['letter = [a-z];', 'A definition.'],
      ['re2c:backend = table;', 'A configuration.'],
      ['!entry { start = yycursor }', 'Runs before each token.'],
      ['!include "unicode_categories.re";', 'Defines `L`, `Lu`, `Nd` and so on.'],
      ['// note', 'A comment.'],
      ['// re2ts-ignore match-empty-string', 'Silences that warning for the next rule.'],
    ],
  },
  {
    title: 'Regular expressions in a block',
    place: 'regexp',
    docs: ['language', 'regular-expressions'],
    intro: 'Text stands in quotes, and white space means nothing. From the tightest binding to the loosest:',
    rows: [
      ['"if"', 'This text.'],
      ["'if'", 'This text, in any case.'],
      ['[a-z_]', 'A character of the class.'],
      ['[^a-z]', 'Any other character. `[^]` is any character.'],
      [raw`[\p{L}]`, 'A character with a Unicode property.'],
      ['.', 'Any character but a line feed.'],
      ['digit', 'A definition.'],
      ['"a" $', 'At the end of the input.'],
      ['"v" @from digit', 'A tag: the action gets this position as `from`. `#from` gets a list.'],
      ['("a" "b")+', 'Once or more. Likewise `*` and `?`.'],
      ['digit{2,4}', 'Two to four times. Likewise `{2}` and `{2,}`.'],
      ['"<!--" ~"-->"', 'Any text up to and including the first match.'],
      ['"0x" digit', 'One, then the other.'],
      [raw`[a-z] \ [aeiou]`, 'One class without the other.'],
      ['"a" | "b"', 'Either.'],
      ['digit+ / "px"', 'Only if this follows, which is not consumed.'],
    ],
  },
  {
    title: 'Conditions in a block',
    place: 'conditions',
    docs: ['language', 'conditions'],
    intro:
      '`yycond` says which set of rules is in use. `/*!conditions:re2c*/` declares a constant `YYC_name` for each.',
    rows: [
      ['<code, text> "a" { continue }', 'A rule of these conditions.'],
      ['<*> "a" { continue }', 'A rule of every condition.'],
      ['<code> ["] => text { continue }', 'Sets the condition, then runs the action.'],
      ['<code> "#" :=> text', 'Sets the condition, and matches again at once.'],
    ],
  },
]
