//! The parity fingerprint: a worked example. Its definition is Rabin-Karp's.

use crate::algorithms::conformance::Example;

#[test]
fn the_example_of_comp2230() {
    let example = Example::new("parity", "0011", "0001001000");
    assert_eq!(example.hashes(), [1, 1, 1, 0, 1, 1, 1]);
    example.assert_attempts(
        "
        0001001000
        ....
         ....
          ....
           x...
            ....
             ....
              ....",
    );
}
