// Puts each label at the first of its places where it covers nothing.

import { svg } from "../shared/svg.js";
import { clamp } from "./curves.js";

const [LETTER, LINE, GAP] = [7.2, 14, 8];
const LABEL_COST = 1000; // covering a label is worse than covering any number of points on lines

export class Labels {
  #taken = [];

  constructor(paper) {
    this.paper = paper;
  }

  keepClear({ x, y }, radius) {
    this.#taken.push({ x, y, across: radius, up: radius, cost: 1 });
  }

  /** The middle of a box of this size beside the anchor, in the best of the directions. */
  place(anchor, ways, across, up) {
    const boxes = [GAP, GAP + LINE].flatMap((gap) =>
      ways.map((way) => {
        const most = Math.max(Math.abs(way.x), Math.abs(way.y));
        const x = clamp(anchor.x + (way.x / most) * (across + gap * 0.8), across - 6, this.paper.width - across + 6);
        return { x, y: clamp(anchor.y + (way.y / most) * (up + gap), up, this.paper.height - up), across, up };
      }),
    );
    const covered = (a) => this.#taken.filter((b) => Math.abs(a.x - b.x) < a.across + b.across && Math.abs(a.y - b.y) < a.up + b.up);
    const cost = (box) => covered(box).reduce((sum, each) => sum + each.cost, 0);
    const best = boxes.reduce((a, b) => (cost(b) < cost(a) ? b : a));
    this.#taken.push({ ...best, cost: LABEL_COST });
    return best;
  }

  text(text, anchor, ways, className) {
    const { x, y } = this.place(anchor, ways, (text.length * LETTER) / 2 + 1, LINE / 2);
    return svg("text", { x, y, dy: "0.35em", class: className }, text);
  }
}
