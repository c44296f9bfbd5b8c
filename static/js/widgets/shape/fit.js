// Bounded least squares: unknowns stay near what is usual for them, and conditions hold as nearly as they can.

const STEPS = 80;

export class Fit {
  #unknowns = [];
  #conditions = [];

  /** Returns its number. A larger `spread` lets it stray more cheaply. */
  unknown(spread, usual = 0, low = -Infinity, high = Infinity) {
    return this.#unknowns.push({ spread, usual, low, high, terms: [] }) - 1;
  }

  /** That the sum of `terms`, each [unknown, factor], is `target`. Those with more `slack` give way first. */
  require(terms, target, slack) {
    const row = this.#conditions.push({ target, slack }) - 1;
    for (const [unknown, factor] of terms) this.#unknowns[unknown].terms.push([row, factor]);
  }

  /** Newton's method on the conditions' multipliers, of which the best values are a concave maximum. */
  solve() {
    let pulls = this.#conditions.map(() => 0);
    for (let count = 0; count < STEPS; count++) {
      const misses = this.#misses(pulls);
      if (misses.every((miss) => Math.abs(miss) < 1e-8)) break;
      const step = solved(this.#stiffness(pulls), misses);
      const along = (share) => pulls.map((pull, row) => pull + share * step[row]);
      const rising = (share) => this.#misses(along(share)).reduce((sum, miss, row) => sum + miss * step[row], 0) >= 0;
      let [low, high] = [rising(1) ? 1 : 0, 1];
      while (high - low > 1e-4 * high && high > 1e-14) {
        const middle = (low + high) / 2;
        [low, high] = rising(middle) ? [middle, high] : [low, middle];
      }
      pulls = along(high);
    }
    return this.#values(pulls);
  }

  #values(pulls) {
    return this.#unknowns.map(({ spread, usual, low, high, terms }) => {
      const free = terms.reduce((sum, [row, factor]) => sum + spread * factor * pulls[row], usual);
      return Math.min(Math.max(free, low), high);
    });
  }

  #misses(pulls) {
    const misses = this.#conditions.map(({ target, slack }, row) => target - slack * pulls[row]);
    this.#values(pulls).forEach((value, index) => {
      for (const [row, factor] of this.#unknowns[index].terms) misses[row] -= factor * value;
    });
    return misses;
  }

  #stiffness(pulls) {
    const matrix = this.#conditions.map(({ slack }, row) => pulls.map((_, column) => (row === column ? slack : 0)));
    this.#values(pulls).forEach((value, index) => {
      const { spread, low, high, terms } = this.#unknowns[index];
      if (value <= low || value >= high) return;
      for (const [row, a] of terms) for (const [column, b] of terms) matrix[row][column] += spread * a * b;
    });
    return matrix;
  }
}

/** Of a positive definite matrix, which it overwrites. */
function solved(matrix, right) {
  const x = [...right];
  for (let pivot = 0; pivot < x.length; pivot++) {
    for (let row = pivot + 1; row < x.length; row++) {
      const factor = matrix[row][pivot] / matrix[pivot][pivot];
      if (!factor) continue;
      for (let column = pivot; column < x.length; column++) matrix[row][column] -= factor * matrix[pivot][column];
      x[row] -= factor * x[pivot];
    }
  }
  for (let row = x.length - 1; row >= 0; row--) {
    for (let column = row + 1; column < x.length; column++) x[row] -= matrix[row][column] * x[column];
    x[row] /= matrix[row][row];
  }
  return x;
}
