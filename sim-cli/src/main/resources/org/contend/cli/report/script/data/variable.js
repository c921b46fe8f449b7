// A variable of the sweep. Points refer to its values by their position, called a level.
import { number } from "../page/format.js";

export class Variable {
  constructor({ name, values }, position) {
    this.name = name;
    this.values = values;
    this.position = position;
    this.isNumeric = values.every((value) => typeof value === "number");
    this.levels = [...values.keys()];
    if (this.isNumeric) {
      this.levels.sort((a, b) => values[a] - values[b]);
    }
  }

  text(level) {
    const value = this.values[level];
    return typeof value === "number" ? number(value, 6) : value;
  }

  /** "N = 4". */
  assignment(level) {
    return `${this.name} = ${this.text(level)}`;
  }
}
