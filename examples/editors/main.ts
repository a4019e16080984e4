import { bracketMatching } from '@codemirror/language'
import { basicSetup, EditorView } from 'codemirror'
import * as monaco from 'monaco-editor/editor'
import EditorWorker from 'monaco-editor/editor/editor.worker?worker'
import 'monaco-editor/features/codicon/register'
import 'monaco-editor/features/find/register'
import 'monaco-editor/features/folding/register'
import 'monaco-editor/features/multicursor/register'
import 'monaco-editor/features/wordOperations/register'
import { css } from '../css.re.ts'
import { highlight as highlightCodeMirror } from './codemirror.ts'
import { highlight as highlightMonaco } from './monaco.ts'
import sample from './style.css?raw'
import { classOf } from './theme.ts'

export const view = new EditorView({
  parent: document.getElementById('codemirror')!,
  doc: sample,
  extensions: [
    basicSetup,
    highlightCodeMirror(css, classOf),
    // Bracket matching does not know the tokens, so it would mark a `)` in a comment as an error.
    bracketMatching({ renderMatch: () => [] }),
  ],
})

self.MonacoEnvironment = { getWorker: () => new EditorWorker() }

export const editor = monaco.editor.create(document.getElementById('monaco')!, {
  value: sample,
  automaticLayout: true,
  // These two show text from outside the viewport, which has no colours.
  minimap: { enabled: false },
  stickyScroll: { enabled: false },
})
export const highlighting = highlightMonaco(editor, css, classOf)
