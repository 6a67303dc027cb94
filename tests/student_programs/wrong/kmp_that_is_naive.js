// test: kmp
// verdict: not-this-algorithm
// mistake_id: went-back-in-text
class KMP {
  constructor(pattern) {
    this.pattern = pattern;
  }
  search(text) {
    for (let s = 0; s + this.pattern.length <= text.length; s++) {
      let j = 0;
      while (j < this.pattern.length && text.charAt(s + j) == this.pattern.charAt(j)) j++;
      if (j == this.pattern.length) return s;
    }
    return -1;
  }
}
module.exports = KMP;
