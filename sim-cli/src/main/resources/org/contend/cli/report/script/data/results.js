// The results that the page carries, as written by PageData.java.
import { Point } from "./point.js";
import { Variable } from "./variable.js";

const stored = JSON.parse(document.getElementById("results").textContent);

export const results = {
  ...stored,
  ...stored.about,
  variables: stored.variables.map((variable, position) => new Variable(variable, position)),
};

results.points = stored.points.map((point) => new Point(point, results));
