// A port of demo/Tally.java in plain JavaScript. It need not import juc-ts.
class IllegalStateException extends Error {}

class Tally {
  sum = 0;
  count = 0;

  add(value) {
    this.sum = (this.sum + value) | 0;
    this.count++;
  }

  mean() {
    if (this.count === 0) throw new IllegalStateException('nothing was added');
    return Math.trunc(this.sum / this.count);
  }

  toString() {
    return `${this.sum} in ${this.count}`;
  }
}

module.exports = { Tally };
