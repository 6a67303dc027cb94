// test: z
import assert from "node:assert";

const zValues = (s) => {
  const z = new Array(s.length).fill(0)
  for (let i = 1, l = 0, r = 0; i < s.length; i++) {
    if (i < r) z[i] = Math.min(r - i, z[i - l]) // inside the box
    while (s[z[i]] === s[i + z[i]]) z[i]++
    if (i + z[i] > r) [l, r] = [i, i + z[i]]
  }
  return z
}

export default function matches(text, word) {
  return zValues(`${word}$${text}`).flatMap((z, i) => (z === word.length ? [i - word.length - 1] : []))
}

assert.deepEqual(matches("banana", "an"), [1, 3]);
