// Makes one line of text of the code with which a lexer checks its constants in development.
import fs from 'node:fs'
import { fileURLToPath } from 'node:url'
import { build } from 'rolldown'

const FOLDER = fileURLToPath(new URL('../packages/core/src/lexers/verify', import.meta.url))

export async function writeVerifier() {
  const { output } = await build({
    input: `${FOLDER}/compare.ts`,
    write: false,
    transform: { target: 'es2020' },
    output: { format: 'iife', name: 'verify', minify: true },
  })
  const line = output[0].code.trim()
  if (line.includes('\n')) throw new Error('the verifier has to be one line, for one `@ts-ignore` to cover it')
  fs.writeFileSync(
    `${FOLDER}/compare.generated.ts`,
    `// Generated from compare.ts by scripts/verifier.js. It declares the variable \`verify\`.
export const VERIFIER: string = ${JSON.stringify(line)}
`,
  )
}
