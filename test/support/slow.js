// `npm test` leaves out what has the tag `slow`. A whole file gets it from a `@module-tag` comment at its top.
export const SLOW = { tags: ['slow'] }

/** Keeps a test in `npm test` although its file or suite is slow. */
export const QUICK = { tags: ['quick'] }

/** Like `describe.each(cases)` or `test.each(cases)`, but only the first case is quick, or those that `isQuick` picks. */
export function mostlySlow(define, cases, isQuick = (_, index) => index === 0) {
  return (name, body) =>
    cases.forEach((each, index) => define.each([each])(name, isQuick(each, index) ? {} : SLOW, body))
}
