import { defineFilter, type FilterDefinition } from "@decant/core";
import { after, compareText, forEach, hashFrom, mapEach, member, plainValue, toText } from "@decant/core/values";
import { deleteEntry, setEntry } from "../../values/references.js";
import { hashOf, typeName } from "../operands.js";
import { entriesOf, snapshot } from "../snapshot.js";

const hashAddKey = defineFilter({
  name: "hash_add_key",
  aliases: ["add_hash_key", "assign_to_hash_key"],
  description: "Sets a key in the hash itself, and gives that hash.",
  example: ["{{ '{}' | parse_json | hash_add_key: 'tea', 2 | json }}", '{"tea":2}'],
  input: "any",
  parameters: [
    { name: "key", type: "string" },
    { name: "value", type: "any" },
  ],
  returns: "any",
  apply(input, key, value, context) {
    const hash = hashOf(input);
    setEntry(hash, key, value, context);
    return hash;
  },
});

const hashDeleteKey = defineFilter({
  name: "hash_delete_key",
  aliases: ["delete_hash_key", "remove_hash_key"],
  description: "Takes a key out of the hash itself, and gives the value that it had.",
  example: [`{{ '{"tea": 2}' | parse_json | hash_delete_key: 'tea' }}`, "2"],
  input: "any",
  parameters: [{ name: "key", type: "string" }],
  returns: "any",
  apply(input, key, context) {
    const hash = hashOf(input);
    return after(member(hash, key, context), (value) => {
      if (value !== undefined) deleteEntry(hash, key, context);
      return value ?? null;
    });
  },
});

const hashDig = defineFilter({
  name: "hash_dig",
  aliases: ["dig"],
  description: "Follows keys and indexes into a hash. It gives nil where the path ends early.",
  example: [`{{ '{"a": [{"b": 7}]}' | parse_json | hash_dig: 'a', 0, 'b' }}`, "7"],
  input: "any",
  parameters: [{ name: "keys", type: "any", rest: true }],
  returns: "any",
  apply(input, keys, context) {
    let value = typeName(input) === "Object" || typeName(input) === "Array" ? input : hashOf(input);
    const step = (key: unknown): unknown =>
      after(member(value, plainValue(key), context), (inner) => {
        value = inner;
      });
    return after(forEach(keys, step), () => value ?? null);
  },
});

const hashFetch = defineFilter({
  name: "hash_fetch",
  aliases: ["fetch"],
  description: "The value under a key, or nil. Deprecated in favour of `hash_dig`.",
  deprecated: { replacement: "hash_dig" },
  example: [`{{ '{"tea": 2}' | parse_json | hash_fetch: 'tea' }}`, "2"],
  input: "any",
  parameters: [{ name: "key", type: "string" }],
  returns: "any",
  apply: (input, key, context) => member(typeName(input) === "Object" ? input : hashOf(input), key, context) ?? null,
});

const hashExcept = defineFilter({
  name: "hash_except",
  description: "A copy of the hash without the keys.",
  example: [
    "{% assign keys = 'a' | split: ',' %}{{ nil | hash_merge: a: 1, b: 2 | hash_except: keys | json }}",
    '{"b":2}',
  ],
  input: "any",
  parameters: [{ name: "keys", type: "list" }],
  returns: "any",
  apply: (hash, keys, context) =>
    after(
      mapEach(keys, (key) => toText(key, context)),
      (names) => {
        const unwanted = new Set(names);
        return after(entriesOf(hashOf(hash), context), (all) => hashFrom(all.filter(([key]) => !unwanted.has(key))));
      },
    ),
});

const hashKeysFilter = defineFilter({
  name: "hash_keys",
  description: "The keys of the hash, in their order.",
  example: ["{{ nil | hash_merge: b: 1, a: 2 | hash_keys | join }}", "b a"],
  input: "any",
  returns: "list",
  apply: (hash, context) => after(entriesOf(hashOf(hash), context), (entries) => entries.map(([key]) => key)),
});

const hashValues = defineFilter({
  name: "hash_values",
  description: "The values of the hash, in their order.",
  example: ["{{ nil | hash_merge: b: 1, a: 2 | hash_values | join }}", "1 2"],
  input: "any",
  returns: "list",
  apply: (hash, context) => after(entriesOf(hashOf(hash), context), (entries) => entries.map(([, value]) => value)),
});

const hashMerge = defineFilter({
  name: "hash_merge",
  description: "A new hash with the entries of both. Where they share a key, the second wins.",
  example: [`{{ '{"a": 1, "b": 1}' | parse_json | hash_merge: b: 2 | json }}`, '{"a":1,"b":2}'],
  input: "any",
  parameters: [{ name: "other", type: "any", keys: [], description: "A hash, or named arguments" }],
  returns: "any",
  apply: (hash, other, context) =>
    after(entriesOf(hashOf(hash), context), (first) =>
      after(entriesOf(hashOf(other), context), (second) => hashFrom([...new Map([...first, ...second])])),
    ),
});

const hashSort = defineFilter({
  name: "hash_sort",
  description: "A copy of the hash with its keys in order.",
  example: ["{{ nil | hash_merge: b: 1, a: 2 | hash_sort | json }}", '{"a":2,"b":1}'],
  input: "any",
  returns: "any",
  apply: (hash, context) =>
    after(entriesOf(hashOf(hash), context), (entries) =>
      hashFrom(
        entries.sort(([left], [right]) => {
          context.work(64 + left.length);
          return compareText(left, right);
        }),
      ),
    ),
});

const deepClone = defineFilter({
  name: "deep_clone",
  description: "A copy that shares no hash or array with the value.",
  example: [`{{ '{"a": [1]}' | parse_json | deep_clone | json }}`, '{"a":[1]}'],
  input: "any",
  returns: "any",
  apply: snapshot,
});

const typeOf = defineFilter({
  name: "type_of",
  description: "The name of the value's class in Ruby, such as `String`, `Integer`, `Array` or `Hash`.",
  example: ["{{ 1.5 | type_of }}", "Float"],
  input: "any",
  returns: "string",
  apply: typeName,
});

export const HASHES: readonly FilterDefinition[] = [
  ...[hashAddKey, hashDeleteKey, hashDig, hashFetch, hashExcept],
  ...[hashKeysFilter, hashValues, hashMerge, hashSort, deepClone, typeOf],
];
