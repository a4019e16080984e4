// What people have kept. These literals stand for links and drafts that exist, so they never change.

export const LINK_V1 = {
  fragment:
    '#v1.eJwljEFqwzAQRa_ymY0SamroUtAb9AizMc6kNbVHYjQiASHoMbrrOufIhXqEEnf5eP_9RiVVm4UiLVtO5mhY5SqGjrOlDcHkxctoVX3ZJLCyzklLWuV5Te-HYJOGI6tc9_ihHJdkp4LX_6ND2zliZM7trT-NdcB5miUi_P58f4UBJe_YsE0-f-zLMg4on0uOcKuCjn5kpYEWzdUp0v3m9xsePSuTXxIT9T9fQEl_',
  source: String.raw`import { lexer } from 're2ts/runtime'

console.log('ran')
export const words = lexer({ word: /\p{L}+/u, face: '😀', space: { match: /\s/, skip: true } })
`,
  input: 'été 😀\n"two"',
}

export const DRAFTS_V1 = {
  're2ts-playground:starter.re.ts:source':
    "// é\nexport const tokenize = (text: string) => [{ type: 'all', start: 0, end: text.length }]\n",
  're2ts-playground:starter.re.ts:input': 'kept 😀\ntoo',
  're2ts-playground:json.re.ts:input': '[true]',
}

export const DRAFT_NAMES_V1 = ['starter', 'json', 'c', 'template', 'semver', 'integers', 'strings', 'push', 'highlight']

export const KEPT_V1 = {
  're2ts-playground:last': 'json.re.ts',
  're2ts-playground:json.re.ts:kept:1798790400000-k3x9':
    '{"source":"// mine","input":"é\\r\\n","cause":"reset","time":1798790400000}',
}
