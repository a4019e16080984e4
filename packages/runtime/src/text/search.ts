/** The index of the first of some sorted numbers that is more than `value`, or else their count. */
export function firstAbove(numbers: ArrayLike<number>, value: number, count = numbers.length): number {
  let low = 0
  for (let high = count; low < high;) {
    const middle = (low + high) >>> 1
    if (numbers[middle]! > value) high = middle
    else low = middle + 1
  }
  return low
}
