import type { Part } from "../operation.js";

const TEXT_OPERATORS = `
  contains: String  starts_with: String  ends_with: String  case_sensitive: Boolean
  not_contains: String  not_starts_with: String  not_ends_with: String
`;

const TYPED_OPERATORS = `
  value_int: Int  value_float: Float  value_boolean: Boolean  value_array: [String!]
  not_value_int: Int  not_value_float: Float  not_value_boolean: Boolean  not_value_array: [String!]
  array_contains: [String!]  array_overlaps: [String!]  not_array_contains: [String!]  not_array_overlaps: [String!]
`;

export const TIME_FILTERS = "created_at: DateFilter  updated_at: DateFilter";
export const TIME_SORTS = "created_at: StandardSort  updated_at: StandardSort";

export function equalityOperators(type: string): string {
  return `value: ${type}  not_value: ${type}  value_in: [${type}!]  not_value_in: [${type}!]`;
}

/** The scalars, and the filters and sorts that all collections share. */
export const common: Part = {
  types: `
    schema { query: RootQuery  mutation: RootMutation }
    type RootQuery
    type RootMutation

    scalar Any
    scalar HashObject
    scalar JSONPayload
    scalar JSONDate
    scalar ISO8601DateTime
    scalar GeometryJSON
    scalar ActivityStreamsPayload
    scalar PropertyName

    type BaseError { message: String! }
    type ObjectCount { count: Int! }
    input QueryOptionsInput { read_replica: Boolean  timeout: Int }

    input UniqIdFilter { ${equalityOperators("ID")}  range: IdRangeFilter }
    input IdRangeFilter { gt: ID  gte: ID  lt: ID  lte: ID }
    input StringFilter { ${equalityOperators("String")}  exact: String  ${TEXT_OPERATORS} }
    input DateFilter { ${equalityOperators("String")}  exists: Boolean  gt: String  gte: String  lt: String  lte: String }
    input RangeFilter { gt: String  gte: String  lt: String  lte: String }
    input PropertyFilterInput {
      name: String!  property_type: String  exists: Boolean  range: RangeFilter  allow_empty: Boolean
      distance_sphere: GeoPropertyFilterInput
      ${equalityOperators("String")}  ${TEXT_OPERATORS}  ${TYPED_OPERATORS}
    }
    input GeoPropertyFilterInput { center: GeometryJSON  distance_in_km: Float  sort: GeoSortOrderEnum = ASC }
    enum GeoSortOrderEnum { ASC DESC }
    input JsonbFilter {
      attribute: JsonbAttributeFilter  attributes: [JsonbAttributeFilter!]
      has_key: String  contains: String  exclude: Boolean
    }
    input JsonbAttributeFilter {
      key: String!  value: Any  not_value: Any  value_in: [String!]  not_value_in: [String!]
      exists: Any  not_exists: Any  contains: String  not_contains: String
      array_value_in: [String!]  not_array_value_in: [String!]  ${TYPED_OPERATORS}
    }

    enum SortOrderEnum { ASC DESC }
    input StandardSort { order: SortOrderEnum!  order_by_values: [String!] }
    input PropertySort { name: String!  order: SortOrderEnum! }
    input JsonbSort { name: String!  order: SortOrderEnum! }
  `,
  resolvers: {},
};
