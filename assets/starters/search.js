// {name}. Save this as search.js, write search(), and test it:
//   strtutor test {id} search.js
const fs = require("fs");

// Compare symbols with this, so that the tutor sees each comparison.
function same(text, i, pattern, j) {
  console.error(`cmp ${i} ${j}`);
  return text[i] === pattern[j];
}

// Gives the position of every match, counted from 0. Matches may overlap.
function search(pattern, text) {
  const matches = [];
  // Write your search here. For a match: matches.push(position);
  return matches;
}

const [pattern, text] = fs.readFileSync(0, "utf8").split(/\r?\n/);
for (const position of search([...pattern], [...text])) {
  console.log(String(position));
}
