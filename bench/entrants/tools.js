// The peers that come from a generator on the PATH.
import { execFileSync } from 'node:child_process'
import fs from 'node:fs'
import { writeFile } from '../support/files.js'
import { toFlex } from './patterns.js'
import { block, pullSpec } from './rules.js'

/** re2c's three code shapes: switches, nested ifs and bit maps. None is the fastest everywhere. */
export const STYLES = [[], ['-s'], ['-b']]

export const MAIN = fs.readFileSync(new URL('main.c', import.meta.url), 'utf8')

function re2cSpec(set) {
  const config = 're2c:define:YYCTYPE = uint8_t; re2c:encoding:utf8 = 1;'
  const action = (kind) => `sum = sum * 31 + ${kind} + (uint32_t)(YYCURSOR - input); continue;`
  return `${MAIN}
static uint32_t scan(uint8_t *input, size_t length, uint32_t sum) {
  const uint8_t *YYCURSOR = input, *YYMARKER;
  for (;;) {
    ${block(set, { config, action, atEnd: 'return sum;', sentinel: true })}
  }
}
`
}

function flexSpec(set) {
  const rules = [
    ...set.keywords.map((keyword) => [set.ignoreCase ? `(?i:${keyword})` : keyword, keyword]),
    ...set.patterns.map(({ name, pattern }) => [toFlex(pattern), name]),
    ...set.literals.map((literal) => [`"${literal}"`, literal]),
    ['.', 'OTHER'],
  ]
  const action = (name) => `{ sum = sum * 31 + ${set.kinds.get(name)} + (uint32_t)(yytext + yyleng - input); }`
  return `%option noyywrap nounput noinput never-interactive 8bit
%top{
${MAIN}
#define YY_DECL static uint32_t scan_buffer(const char *input, uint32_t sum)
}
%%
${rules.map(([pattern, name]) => `${pattern} ${action(name)}`).join('\n')}
<<EOF>> { return sum; }
%%
static uint32_t scan(uint8_t *input, size_t length, uint32_t sum) {
  YY_BUFFER_STATE buffer = yy_scan_buffer((char *)input, length + 2);
  sum = scan_buffer((const char *)input, sum);
  yy_delete_buffer(buffer);
  return sum;
}
`
}

const GENERATORS = {
  re2js: { flags: [], spec: (set) => pullSpec(set, { config: 're2c:encoding:utf16 = 1;', sentinel: true }) },
  re2c: { flags: ['--no-generation-date'], spec: re2cSpec },
  flex: { flags: ['-Cf'], spec: flexSpec },
}

/** Writes the spec beside `output`, and returns a function that runs the generator on it. */
export function prepareGenerator(tool, set, output, style = [], spec = GENERATORS[tool].spec) {
  const { flags } = GENERATORS[tool]
  const file = writeFile(`${output}.spec`, spec(set))
  return () => execFileSync(tool, [...flags, ...style, '-o', output, file])
}

export function re2js(set, base, style) {
  prepareGenerator('re2js', set, `${base}.out`, style)()
  return fs.readFileSync(`${base}.out`, 'utf8')
}

/** Builds the program at `base`, unless the same compiler has built it from the same C. */
export function buildNative(tool, set, base, style, spec) {
  prepareGenerator(tool, set, `${base}.c`, style, spec)()
  const recipe = `${execFileSync('gcc', ['--version'])}${fs.readFileSync(`${base}.c`)}`
  const stamp = `${base}.built`
  if (fs.existsSync(stamp) && fs.readFileSync(stamp, 'utf8') === recipe) return
  execFileSync('gcc', ['-O2', '-o', base, `${base}.c`])
  writeFile(stamp, recipe)
}
