// The partials of the tests module, for an app that has none of its own.

const REGISTER_ERROR = `{% liquid
  if key
    assign message = key | t
  endif
  assign field = field_name | default: ''
  assign contract.errors[field] = contract.errors[field] | default: []
  assign contract.errors[field] << message
  assign contract.success = false
  return contract
%}`;

/** What `given` lacks of `wanted`: a hash of messages by path. Hashes inside are compared in the same way. */
const MISMATCHES = `{% liquid
  assign found = {}
  for entry in wanted
    assign key = entry[0]
    assign path = prefix | append: key
    assign kind = entry[1] | type_of
    assign given_kind = given[key] | type_of
    if kind == 'Hash' and given_kind == 'Hash'
      assign inner = path | append: '.'
      function more = 'modules/tests/decant/mismatches', given: given[key], wanted: entry[1], prefix: inner
      assign found = found | hash_merge: more
    elsif given[key] != entry[1]
      function actual = 'modules/tests/decant/shown', value: given[key]
      function expected = 'modules/tests/decant/shown', value: entry[1]
      assign found[path] = 'expected ' | append: actual | append: ' to equal ' | append: expected
    endif
  endfor
  return found
%}`;

/** A value as JSON, without the escapes that `json` adds for HTML. */
const SHOWN = `{% liquid
  assign list = [value]
  assign text = '' | append: list
  assign length = text.size | minus: 2
  return text | slice: 1, length
%}`;

const OBJECT_CONTAINS_OBJECT = `{% liquid
  assign contract.total = contract.total | plus: 1
  assign wanted = object_contains | default: {} | parse_json
  function found = 'modules/tests/decant/mismatches', given: given, wanted: wanted, prefix: ''
  for entry in found
    function contract = 'modules/tests/helpers/register_error', contract: contract, field_name: entry[0], message: entry[1]
  endfor
  return contract
%}`;

/** Fails unless the condition holds, with "expected SUBJECT CLAIM OTHER". Subject and other are shown by their values. */
function assertion(condition: string, subject: string, claim: string, other?: string): string {
  return `{% liquid
  assign contract.total = contract.total | plus: 1
  assign field = object[field_name]
  if value == nil
    assign value = field
  endif
  unless ${condition}
    function subject = 'modules/tests/decant/shown', value: ${subject}
    ${other ? `function other = 'modules/tests/decant/shown', value: ${other}` : ""}
    assign message = 'expected ' | append: subject | append: ' ${claim}' | append: other
    function contract = 'modules/tests/helpers/register_error', contract: contract, field_name: field_name, message: message
  endunless
  return contract
%}`;
}

const BY_NAME = {
  "assertions/equal": assertion("given == expected", "given", "to equal ", "expected"),
  "assertions/blank": assertion("field == blank", "field", "to be blank"),
  "assertions/presence": assertion("field != blank", "field", "not to be blank"),
  "assertions/not_presence": assertion("field == blank", "field", "to be blank"),
  "assertions/true": assertion("value != blank", "value", "to be true"),
  "assertions/not_true": assertion("value == blank", "value", "to be false"),
  "assertions/valid_object": assertion(
    "object.valid == true",
    "object.valid",
    "to be true for valid; the errors are ",
    "object.errors",
  ),
  "assertions/not_valid_object": assertion("object.valid != true", "object.valid", "to be false for valid"),
  "assertions/invalid_object": assertion(
    "object.valid == nil or object.valid == false",
    "object.valid",
    "to be false for valid",
  ),
  "assertions/object_contains_object": OBJECT_CONTAINS_OBJECT,
  "helpers/register_error": REGISTER_ERROR,
  "decant/mismatches": MISMATCHES,
  "decant/shown": SHOWN,
};

export const ASSERTIONS: ReadonlyMap<string, string> = new Map(
  Object.entries(BY_NAME).map(([name, text]) => [`modules/tests/${name}`, text]),
);
