// The unknowns and equations that a student has so far. It knows nothing of the page.

const bare = (name) => name.replaceAll("_", "");
const list = (value) => (Array.isArray(value) ? value : []);

export class Drawing {
  constructor(given, value) {
    this.given = given;
    this.load(value);
  }

  /** Leaves out what this body cannot show. */
  load(value) {
    this.forces = list(value?.forces).filter((force) => force && this.placeOf(force) && this.headingOf(force));
    this.equations = list(value?.equations).map(String);
  }

  /** As it is submitted, or null if it is blank. */
  get value() {
    const equations = this.equations.slice(0, this.equations.findLastIndex((text) => text.trim()) + 1);
    if (equations.length) return { forces: this.forces, equations };
    return this.forces.length ? { forces: this.forces } : null;
  }

  placeOf({ at }) {
    return this.given.places.find((place) => place.at === at);
  }

  headingOf({ direction, slope }) {
    const offered = this.given.slopes[slope] ?? "";
    return this.given.headings.find((heading) => heading.direction === direction && heading.slope === offered);
  }

  words(force) {
    const heading = this.headingOf(force);
    return `${heading.turn ? "moment" : "force"} at ${this.placeOf(force).words}, ${heading.words}`;
  }

  add(place, heading) {
    const usual = place.names[this.given.headings.indexOf(heading)].slice(0, this.given.most.name - 2);
    const taken = new Set([...this.given.symbols, ...this.forces.map((force) => force.name ?? "")].map(bare));
    let name = usual;
    for (let count = 1; taken.has(name); count += 1) name = usual + count;
    const { direction, slope } = heading;
    this.forces.push({ at: place.at, direction, ...(slope && { slope }), name });
    return this.forces.at(-1);
  }

  reverse(force) {
    const { x, y, turn, slope } = this.headingOf(force);
    const opposite = (other) => other.slope === slope && other.x === -x && other.y === -y && other.turn === -turn;
    force.direction = this.given.headings.find(opposite).direction;
  }
}
