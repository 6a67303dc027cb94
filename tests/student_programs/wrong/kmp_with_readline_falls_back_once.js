// test: kmp
// verdict: wrong-result
// mistake_id: if-for-while
const readline = require("readline");
const rl = readline.createInterface({ input: process.stdin, output: process.stdout });

function kmp(text, pattern) {
  const lps = [0];
  for (let i = 1, k = 0; i < pattern.length; i++) {
    while (k > 0 && pattern[i] !== pattern[k]) k = lps[k - 1];
    if (pattern[i] === pattern[k]) k++;
    lps.push(k);
  }
  let j = 0;
  for (let i = 0; i < text.length; i++) {
    if (j > 0 && text[i] !== pattern[j]) j = lps[j - 1];
    if (text[i] === pattern[j]) j++;
    if (j === pattern.length) return i - j + 1;
  }
  return -1;
}

rl.question("Text? ", (text) => {
  rl.question("Pattern? ", (pattern) => {
    const at = kmp(text, pattern);
    console.log(at < 0 ? "Nothing found" : `Found it at index ${at}`);
    rl.close();
  });
});
