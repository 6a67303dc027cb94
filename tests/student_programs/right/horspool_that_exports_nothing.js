// test: horspool
function shiftTable(pattern) {
  const table = new Map();
  for (let i = 0; i < pattern.length - 1; i++) {
    table.set(pattern[i], pattern.length - 1 - i);
  }
  return table;
}

function horspool(text, pattern) {
  const table = shiftTable(pattern);
  const m = pattern.length;
  const found = [];
  let s = 0;
  while (s + m <= text.length) {
    let j = m - 1;
    while (j >= 0 && text[s + j] === pattern[j]) j--;
    if (j < 0) found.push(s);
    s += table.get(text[s + m - 1]) || m;
  }
  return found;
}

console.log(horspool("how much wood would a woodchuck chuck", "wood"));
