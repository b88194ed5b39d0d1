// Reading plain data is most of what a template does. These snippets repeat the first tests of core's
// `member`, `adopt` and `isTruthy` in place, where the JavaScript engine can cache the shapes that it
// sees at that one site. Whatever is not plain data goes to core.

/** A condition under which `member` would read the key as an own property of the object. */
export function hasOwnData(object: string, quotedKey: string): string {
  const prototype = `(hasProto ? ${object}.__proto__ : Object.getPrototypeOf(${object}))`;
  const isLiteral = `typeof ${object} === "object" && ${object} !== null && ${prototype} === objectPrototype`;
  return `${isLiteral} && ${quotedKey} in ${object} && !(${quotedKey} in objectPrototype)`;
}

/** A condition under which `adopt` would return the value as it is. */
export function isAdopted(value: string): string {
  const isPlain = `${value}.constructor === Object ? (${value}.toLiquid ?? ${value}.then) === undefined : ${value}.constructor === Array`;
  const isScalar = ["string", "number", "boolean"].map((type) => `typeof ${value} === "${type}"`).join(" || ");
  return `${isScalar} || ${value} === null || (typeof ${value} === "object" && (${isPlain}))`;
}

export function isTruthy(value: string): string {
  return `(typeof ${value} === "object" ? ${value} !== null && isTruthy(${value}) : ${value} !== false && ${value} !== undefined)`;
}

/** `text.length`, in the form that core's `lengthOf` explains. */
export function lengthOf(text: string): string {
  return `("" + ${text}).length`;
}

/** `__proto__` is the form that V8 resolves while optimising, but a host may have turned it off. */
export function hasProto(): boolean {
  try {
    return Reflect.get({}, "__proto__") === Object.prototype;
  } catch {
    return false;
  }
}
