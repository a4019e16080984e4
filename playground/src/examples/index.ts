import c from '../../../examples/c.re.ts?raw'
import css from '../../../examples/css.re.ts?raw'
import graphql from '../../../examples/graphql.re.ts?raw'
import integers from '../../../examples/integers.re.ts?raw'
import javascript from '../../../examples/javascript.re.ts?raw'
import json from '../../../examples/json.re.ts?raw'
import jsonc from '../../../examples/jsonc.re.ts?raw'
import lua from '../../../examples/lua.re.ts?raw'
import parser from '../../../examples/parser.re.ts?raw'
import push from '../../../examples/push.re.ts?raw'
import python from '../../../examples/python.re.ts?raw'
import semver from '../../../examples/semver.re.ts?raw'
import strings from '../../../examples/strings.re.ts?raw'
import template from '../../../examples/template.re.ts?raw'
import highlight from '../editors/highlight.re.ts?raw'
import type { Spec } from '../model.ts'
import heredoc from './heredoc.re.ts?raw'
import lexer from './lexer.re.ts?raw'
import starter from './starter.re.ts?raw'

export interface Example extends Spec {
  title: string
  input: string
  /** For a spec from a link, the link's fragment. */
  link?: string
}

const lines = (...list: string[]): string => list.join('\n')

const FORMULAS = lines(
  '# A name may begin with a keyword.',
  'area = 3.14 * radius * radius',
  'if (area > 100) iffy = area / 2 ?',
)

export const FIRST_LEXER: Example = { title: 'A first lexer', filename: 'lexer.re.ts', source: lexer, input: FORMULAS }
export const FIRST_BLOCK: Example = {
  title: 'A first block',
  filename: 'starter.re.ts',
  source: starter,
  input: FORMULAS,
}

/** Drafts are stored under these file names, so each has to stay. */
export const EXAMPLES: readonly Example[] = [
  FIRST_LEXER,
  FIRST_BLOCK,
  { title: 'Your own spec', filename: 'own.re.ts', source: '', input: '' },
  {
    title: 'JSON with comments, a lexer',
    filename: 'jsonc.re.ts',
    source: jsonc,
    input: lines(
      '{',
      '  // A mistake spoils one token only.',
      '  "target": "es2023", /* for now */ "strict": true,',
      '  "retries": [1, 2.5e3, 4.], "mode": fast',
      '}',
    ),
  },
  {
    title: 'CSS, a lexer',
    filename: 'css.re.ts',
    source: css,
    input: lines(
      '@media (width >= 40rem) {',
      '  a[href^="https:"]::after { margin: -.5em 10%; color: #4f5bd5 }',
      '  .hero { background: url(sky.png) /* no quotes */ }',
      '}',
    ),
  },
  {
    title: 'GraphQL, a lexer',
    filename: 'graphql.re.ts',
    source: graphql,
    input: lines(
      'query Moons($planet: ID!, $least: Float = 1.5e3) {',
      '  # Commas count as white space.',
      '  planet(id: $planet, note: """by "radius" only""") { ...Sizes @include(if: true) }',
      '}',
    ),
  },
  {
    title: 'Python, with indentation',
    filename: 'python.re.ts',
    source: python,
    input: lines(
      'def greet(names):',
      '    for name in names:',
      '        print(f"Hello, {name["first"]:>10}!")',
      '    return len(names)',
      '',
    ),
  },
  {
    title: 'A shell, with heredocs',
    filename: 'heredoc.re.ts',
    source: heredoc,
    input: lines(
      'cat <<END | wc -l  # The rest of this line is code.',
      'Dear $USER, this is not THE',
      'END of the text.',
      'END',
      "cat <<'EOF' > note.txt",
      'Quotes keep $HOME as it is.',
      'EOF',
    ),
  },
  {
    title: 'Lua, with long brackets',
    filename: 'lua.re.ts',
    source: lua,
    input: lines('--[[ A long bracket ends at its own level. ]]', 'local code = [==[ rows[keys[1]] ]==] .. 0x1p4'),
  },
  {
    title: 'A parser, on the cursor',
    filename: 'parser.re.ts',
    source: parser,
    input: lines(
      '// Only the parser knows which slash divides.',
      'let half = (n) => (n) / 2;',
      'if (half(size) > 1) /[/"]+/g.test(`${half(size)} of ${size}`);',
    ),
  },
  {
    title: 'JavaScript',
    filename: 'javascript.re.ts',
    source: javascript,
    input: lines(
      '// One slash divides, and the next starts a regular expression.',
      'const größe = total / 2 + text.split(/[,/]\\s*/u).length',
      'console.log(`${größe} of ${0xffn ** 2n}`, user?.name ?? "nobody")',
    ),
  },
  {
    title: 'JSON',
    filename: 'json.re.ts',
    source: json,
    input: lines(
      '{',
      '  "name": "Andromeda", "symbol": "\\u2728",',
      '  "distance": 2.5e6, "velocity": -301,',
      '  "spiral": true, "neighbours": ["M32", "M110", null]',
      '}',
    ),
  },
  {
    title: 'C, with lines and columns',
    filename: 'c.re.ts',
    source: c,
    input: lines(
      '#include <stdio.h>',
      '',
      '/* Prints a few powers. */',
      'int main(void) {',
      "  for (unsigned i = 1; i < 0x1'000u; i <<= 1)",
      '    printf("%g%c", i * 1.5e-3, \'\\n\');',
      '}',
    ),
  },
  {
    title: 'Templates, with conditions',
    filename: 'template.re.ts',
    source: template,
    input: lines(
      'greet(`Hello, ${user.name}!\\n`)',
      "`${count} item${count > 1 ? `s in ${list({ by: 'name' })}` : ''}`",
    ),
  },
  {
    title: 'Versions, with tags',
    filename: 'semver.re.ts',
    source: semver,
    input: lines('1.0.0  2.14.3-rc.1  0.9.0-beta+exp.5114f85', '1.2  01.2.3  1.2.3.4'),
  },
  {
    title: 'Integers, with a sentinel',
    filename: 'integers.re.ts',
    source: integers,
    input: lines('0, 42, 1_000_000', '0b1010_1010, 0o755, 0xDEAD_BEEF'),
  },
  {
    title: 'Strings, with padding',
    filename: 'strings.re.ts',
    source: strings,
    input: lines(`"it's" 'a "quote"'`, '"caf\\u00e9" "one\\ttwo\\n"'),
  },
  {
    title: 'CSV, with a push scanner',
    filename: 'push.re.ts',
    source: push,
    input: lines('planet,moons,note', 'Earth,1,"wet, mostly"', 'Mars,2,"the ""red"" one"'),
  },
  { title: 'This page’s highlighter', filename: 'highlight.re.ts', source: highlight, input: starter },
]
