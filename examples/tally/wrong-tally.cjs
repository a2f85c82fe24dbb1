// The port with a common slip: Java's integer division rounds toward zero, not down.
const right = require('./tally.cjs');

class Tally extends right.Tally {
  mean() {
    return this.count === 0 ? super.mean() : Math.floor(this.sum / this.count);
  }
}

module.exports = { Tally };
