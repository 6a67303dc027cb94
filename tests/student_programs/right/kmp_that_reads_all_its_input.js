// test: kmp
"use strict";
const [t, p] = require("fs").readFileSync("/dev/stdin").toString().trim().split("\n");
const pi = Array(p.length).fill(0);
for (let i = 1, j = 0; i < p.length; i++) {
  while (j > 0 && p[i] !== p[j]) j = pi[j - 1];
  if (p[i] === p[j]) pi[i] = ++j;
}
const found = [];
let j = 0, read = 0;
for (const c of t) {
  while (j > 0 && c !== p[j]) j = pi[j - 1];
  if (c === p[j]) j++;
  read++;
  if (j === p.length) {
    found.push(read - j + 1);
    j = pi[j - 1];
  }
}
console.log(found.length);
console.log(found.join(" "));
