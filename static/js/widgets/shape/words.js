// The sketch in words, for its controls and for a screen reader.

import { piecesOf, pointsOf } from "./sketch.js";

const MISSES = {
  support: (node) => `leaves the support at ${node}`,
  turn: (node) => `turns at ${node}, where the support holds it`,
  joint: (node) => `does not join up at ${node}`,
  sway: (node) => `cannot move ${node} as you chose`,
};
const joined = (items) => new Intl.ListFormat("en-GB").format(items);

export function bendName(line, bend) {
  const word = line.words[bend];
  return word === "left" || word === "right" ? `Bulges ${word}` : word[0].toUpperCase() + word.slice(1);
}

/** Points are numbered through the whole sketch. */
export function pointNumber(given, sketch, line, share) {
  const counts = given.lines.map((each, index) => pointsOf(each, sketch.lines[index]).filter((at) => index < line || (index === line && at <= share)).length);
  return counts.reduce((sum, count) => sum + count);
}

export function pieceName(given, sketch, line, { from, to }) {
  const { nodes, shares } = given.lines[line];
  const name = (share) => given.nodes[nodes[shares.indexOf(share)]]?.label ?? `point ${pointNumber(given, sketch, line, share)}`;
  return `From ${name(from)} to ${name(to)}`;
}

export function placeName(given, line, share) {
  const { nodes, shares } = given.lines[line];
  const after = shares.findIndex((node) => node > share);
  const percent = Math.round((100 * (share - shares[after - 1])) / (shares[after] - shares[after - 1]));
  return `${percent} % of the way from ${given.nodes[nodes[after - 1]].label} to ${given.nodes[nodes[after]].label}`;
}

export function described(given, sketch) {
  const pieces = given.lines.flatMap((line, index) =>
    piecesOf(sketch.lines[index]).map((piece) => `${pieceName(given, sketch, index, piece)}: ${bendName(line, piece.bend).toLowerCase()}.`),
  );
  const kinks = sketch.kinks.map((node) => given.nodes[node].label);
  return ["The sketch, over the structure.", ...pieces, kinks.length ? `It kinks at ${joined(kinks)}.` : "It has no kink."].join(" ");
}

export function missed(given, misses) {
  const clauses = new Set(misses.map(({ kind, node }) => MISSES[kind](given.nodes[node].label)));
  return clauses.size ? `With these choices the curve ${joined(clauses)}.` : "";
}
