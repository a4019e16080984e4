// Throws unless the entrants of a comparison give the same tokens.
import { loadEntrant } from '../support/load.js'
import { checkAgreement } from '../support/timing.js'

checkAgreement(await Promise.all(JSON.parse(process.argv[2]).map(loadEntrant)))
console.log('true')
