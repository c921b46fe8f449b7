// The scenario that gave the results.
import { results } from "../data/results.js";
import { aside, html } from "../page/dom.js";

export function scenarioSection() {
  return [
    html("h2", {}, "Scenario"),
    aside(
      results.seed && `The seed is ${results.seed}.`,
      "This is the scenario with its defaults filled in. Saved as a .json file, it runs again",
      `and gives the same figures with Contend ${results.version}.`,
    ),
    html("pre", { tabindex: 0, role: "group", "aria-label": "Scenario as JSON" }, results.scenario),
  ];
}
