// test: naive
const text = prompt("Text"), word = prompt("Pattern"), found = [];
for (let s = 0; s + word.length <= text.length; s++) if (text.slice(s, s + word.length) === word) found.push(s);
console.log("Matches:", found);
