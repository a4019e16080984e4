// tsserver finds a plugin by its folder, without a look at the package's `exports`.
module.exports = require('../dist/typescript/plugin.cjs')
