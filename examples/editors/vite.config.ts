import re2ts from 're2ts/vite'

export default { plugins: [re2ts()] }
