// A record is a token in one number. From its lowest bit up, it has the fields `length`, `label` and `end`, and then a bit
// that is always set. That bit fixes the exponent, so the kernel can write a record's fields as plain bits.
// The kernel is compiled from this file too, which therefore holds only whole numbers.

export const LENGTH_BITS = 14
export const LABEL_BITS = 16
export const END_BITS = 22

/** The length in the record of a token that is at least this long. Its start has to be kept elsewhere. */
export const LONG = (1 << LENGTH_BITS) - 1
