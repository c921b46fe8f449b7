// Builds elements. Strings always become text nodes, so no name is ever read as markup.

const SVG_NAMESPACE = "http://www.w3.org/2000/svg";

/** An HTML element. An attribute such as `onclick` takes a listener. */
export function html(tag, attributes, ...children) {
  return fill(document.createElement(tag), attributes, children);
}

export function svg(tag, attributes, ...children) {
  return fill(document.createElementNS(SVG_NAMESPACE, tag), attributes, children);
}

/** The items of nested lists, without those that a failed condition left behind. */
export function present(items) {
  return items.flat(Infinity).filter((item) => item !== false && item != null);
}

/** A quiet paragraph of those sentences that apply, or nothing if none does. */
export function aside(...sentences) {
  const text = present(sentences).join(" ");
  return text !== "" && html("p", { class: "aside" }, text);
}

/** A heading over its content, or nothing if there is no content. */
export function topic(title, ...content) {
  return present(content).length > 0 && [html("h3", {}, title), content];
}

function fill(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on")) {
      element.addEventListener(name.slice(2), value);
    } else if (value !== false && value != null) {
      element.setAttribute(name, value === true ? "" : value);
    }
  }
  for (const child of present(children)) {
    element.append(child);
  }
  return element;
}
