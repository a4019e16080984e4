import type { Plan } from '../../plan/plan.ts'
import type { Input } from '../input.ts'
import { eofMethod } from './eof.ts'
import type { EndMethod } from './method.ts'
import { paddingMethod } from './padding.ts'
import { sentinelMethod } from './sentinel.ts'
import { wholeMethod } from './whole.ts'

const METHODS = { whole: wholeMethod, sentinel: sentinelMethod, eof: eofMethod, padding: paddingMethod }

export function endMethodOf(plan: Plan, input: Input): EndMethod {
  return METHODS[plan.scanner.settings.method](plan, input)
}
