import { getSystemErrorMap } from 'node:util'

/** A fault that the user can mend. It is printed without a stack trace. */
export class Failure extends Error {}

/** A fault in the command line. */
export class UsageError extends Failure {}

/** Words a failed system call, as in `cannot read x: permission denied`. Any other error is returned as it is. */
export function failureOf(error: unknown, action: string): unknown {
  const { errno } = error as NodeJS.ErrnoException
  const reason = errno === undefined ? undefined : getSystemErrorMap().get(errno)?.[1]
  return reason ? new Failure(`cannot ${action}: ${reason}`) : error
}
