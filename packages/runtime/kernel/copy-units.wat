;; Copies a JavaScript string into the kernel's memory as UTF-16, where the engine has the JS String Builtins.
;; Browsers have no other bulk copy, and a loop over `charCodeAt` takes longer than the whole scan.
(module
  (type $units (array (mut i16)))
  (import "env" "memory" (memory 1))
  (import "wasm:js-string" "intoCharCodeArray" (func $fill (param externref (ref null $units) i32) (result i32)))

  ;; It is longer than a chunk, and all zeros between calls. A new array for each call would never be in the cache.
  (global $kept (ref $units) (array.new_default $units (i32.const 32768)))

  ;; Up to eight zeros follow the last code unit.
  (func (export "copyUnits") (param $text externref) (param $length i32) (param $address i32)
    (local $units (ref $units))
    (local $index i32)
    (local.set $units (global.get $kept))
    (drop (call $fill (local.get $text) (local.get $units) (i32.const 0)))
    (loop $eights
      (i32.store16 (local.get $address) (array.get_u $units (local.get $units) (local.get $index)))
      (i32.store16 offset=2
        (local.get $address)
        (array.get_u $units (local.get $units) (i32.add (local.get $index) (i32.const 1))))
      (i32.store16 offset=4
        (local.get $address)
        (array.get_u $units (local.get $units) (i32.add (local.get $index) (i32.const 2))))
      (i32.store16 offset=6
        (local.get $address)
        (array.get_u $units (local.get $units) (i32.add (local.get $index) (i32.const 3))))
      (i32.store16 offset=8
        (local.get $address)
        (array.get_u $units (local.get $units) (i32.add (local.get $index) (i32.const 4))))
      (i32.store16 offset=10
        (local.get $address)
        (array.get_u $units (local.get $units) (i32.add (local.get $index) (i32.const 5))))
      (i32.store16 offset=12
        (local.get $address)
        (array.get_u $units (local.get $units) (i32.add (local.get $index) (i32.const 6))))
      (i32.store16 offset=14
        (local.get $address)
        (array.get_u $units (local.get $units) (i32.add (local.get $index) (i32.const 7))))
      (local.set $address (i32.add (local.get $address) (i32.const 16)))
      (local.set $index (i32.add (local.get $index) (i32.const 8)))
      (br_if $eights (i32.lt_u (local.get $index) (local.get $length))))
    ;; Nothing of an input is kept.
    (array.fill $units (local.get $units) (i32.const 0) (i32.const 0) (local.get $length))))
