// Lexers as people write them: with states, a stack, tokens that back up, and text in any script.
// A rule is [type, pattern, options]. A pattern is literal text, or a RegExp that entrants/patterns.js can respell.
import { readFiles } from '../support/packages.js'
import { TOKEN_SETS } from '../token-sets.js'
import { compiler, messagesIn, translatedMessages } from '../workloads.js'

const SPACE = ['space', /[ \t\r\n]+/, { skip: true }]

/** The rules of a token set, but for the types that are named. */
function rulesOf({ keywords, patterns, literals }, ...without) {
  return [
    SPACE,
    ...keywords.map((text) => [text, text]),
    ...patterns.map(({ name, pattern }) => [name, pattern]),
    ...literals.map((text) => [text, text]),
  ].filter(([type]) => type !== 'SPACE' && !without.includes(type))
}

const npm = (name) => readFiles('npm', '10.9.11', name).join('\n')

/** Each starts in its first state. */
export const LEXERS = {
  json: { title: 'JSON', states: { main: rulesOf(TOKEN_SETS.json) }, text: () => npm(/\.json$/) },

  messages: {
    title: 'JSON in Korean, Polish and Russian',
    states: { main: rulesOf(TOKEN_SETS.json) },
    text: () => ['ko', 'pl', 'ru'].map(messagesIn).join('\n'),
  },

  js: {
    title: 'JavaScript with templates',
    states: {
      main: [
        ...rulesOf(TOKEN_SETS.js, 'TEMPLATE', '{', '}'),
        ['{', '{', { push: 'main' }],
        ['}', '}', { pop: true }],
        ['quote', '`', { push: 'template' }],
      ],
      template: [
        ['quote', '`', { pop: true }],
        ['hole', '${', { push: 'main' }],
        ['text', /(?:[^`$\\\n]|\\[^])+|\$/],
        // A backtick in a regular expression would otherwise turn pages of code into text.
        ['break', /\n/, { pop: true }],
      ],
    },
    text: compiler,
  },

  html: {
    title: 'HTML',
    states: {
      content: [
        ['comment', /<!--[^-]*(?:-[^-]+)*-->/],
        ['tag', /<[!/]?[A-Za-z][A-Za-z0-9]*/, { push: 'attributes' }],
        ['reference', /&#?[A-Za-z0-9]+;/],
        ['text', /[^<&]+/],
      ],
      attributes: [
        SPACE,
        ['attribute', /[A-Za-z_:][A-Za-z0-9_:.-]*/],
        ['=', '='],
        ['quoted', /"[^"]*"|'[^']*'/],
        ['end', /\/?>/, { pop: true }],
      ],
    },
    text: () => npm(/\.html$/),
  },

  markdown: {
    title: 'Markdown',
    states: {
      main: [
        SPACE,
        ['heading', /#+ /],
        ['fence', '```'],
        ['code', /`[^`\n]+`/],
        ['link', /!?\[[^\]\n]+\]\([^) \n]+\)/],
        ['strong', /\*\*[^*\n]+\*\*/],
        ['address', /https?:\/\/[^ \n)>]+/],
        ['version', /[0-9]+\.[0-9]+\.[0-9]+/],
        ['word', /[A-Za-z0-9]+(?:['-][A-Za-z]+)*/],
        ['other', /[^]/],
      ],
    },
    text: () => npm(/\.md$/),
  },

  text: { title: 'Words in eight languages', states: { main: rulesOf(TOKEN_SETS.text) }, text: translatedMessages },
}

/** The least length of an input of each size. */
export const SIZES = { line: 30, '1 kB': 1000, '20 kB': 20_000, '400 kB': 400_000 }
const MOST_CHARACTERS = 1e6

/** Cuts the start of a text into inputs, after line ends. */
export function cut(text, size) {
  const inputs = []
  for (let start = 0; start + size < Math.min(text.length, MOST_CHARACTERS + size); start += inputs.at(-1).length) {
    inputs.push(text.slice(start, text.indexOf('\n', start + size) + 1 || text.length))
  }
  return inputs
}

/** Everyday patterns with assertions, to put before the rules of a lexer's first state. re2c has no such patterns. */
export const ASSERTING = {
  key: [['key', /\w+(?=\s*:)/]],
  directive: [['directive', /^#.*/m]],
  word: [['condition', /\bif\b/]],
  comment: [['markup', /<!--(?:(?!-->)[^])*/]],
}
