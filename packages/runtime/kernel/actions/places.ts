// A call can only hand back a clean place: one after a match that takes text, where no token is joined to the one before.
// So each place is offered first, and confirmed by what follows. Everything after the last confirmed one is dropped.
import {
  FIRST_PLACE,
  PLACE_CONTEXT,
  PLACE_INDEX,
  PLACE_LEVEL,
  PLACE_ORIGIN,
  PLACE_SIZE,
  PLACE_START,
} from '../../src/engine/actions/layout'
import { level, origin } from './stack'
import { index } from './tokens'

const SECOND_PLACE = FIRST_PLACE + PLACE_SIZE

let clean = 0
let offered = 0

// @inline
export function beginPlaces(): void {
  clean = FIRST_PLACE
  offered = FIRST_PLACE
}

// @inline
export function offerPlace(start: i32, context: i32): void {
  const place = FIRST_PLACE + SECOND_PLACE - clean
  store<i32>(place, start, PLACE_START)
  store<i32>(place, context, PLACE_CONTEXT)
  store<i32>(place, origin, PLACE_ORIGIN)
  store<i32>(place, level, PLACE_LEVEL)
  store<i32>(place, index, PLACE_INDEX)
  offered = place
}

// @inline
export function confirmPlace(): void {
  clean = offered
}

// @inline
export function withdrawPlace(): void {
  offered = clean
}

// @inline
export function lastCleanPlace(): i32 {
  return clean
}
