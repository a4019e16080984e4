export const PREFIX = 're2ts-playground:'

/** Storage throws where it is full, and even on being read where it is switched off. */
export function attempt<T>(action: () => T): T | undefined {
  try {
    return action()
  } catch {
    return undefined
  }
}
