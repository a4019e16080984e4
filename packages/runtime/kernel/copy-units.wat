;; Copies a JavaScript string into the kernel's memory as UTF-16, where the engine has the JS String Builtins.
;; Browsers have no other bulk copy, and a loop over `charCodeAt` takes longer than the whole scan.
(module
  (type $units (array (mut i16)))
  (import "env" "memory" (memory 1))
  (import "wasm:js-string" "intoCharCodeArray" (func $fill (param externref (ref null $units) i32) (result i32)))

  ;; Up to two zeros follow the last code unit.
  (func (export "copyUnits") (param $text externref) (param $length i32) (param $address i32)
    (local $units (ref $units))
    (local $index i32)
    (local.set $units (array.new_default $units (i32.add (local.get $length) (i32.const 2))))
    (drop (call $fill (local.get $text) (local.get $units) (i32.const 0)))
    (loop $pairs
      (i32.store16 (local.get $address) (array.get_u $units (local.get $units) (local.get $index)))
      (i32.store16 offset=2
        (local.get $address)
        (array.get_u $units (local.get $units) (i32.add (local.get $index) (i32.const 1))))
      (local.set $address (i32.add (local.get $address) (i32.const 4)))
      (local.set $index (i32.add (local.get $index) (i32.const 2)))
      (br_if $pairs (i32.lt_u (local.get $index) (local.get $length))))))
