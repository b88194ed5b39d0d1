// Records under their two older names, models and customizations.
import type { Operators } from "../../database/comparisons.js";
import type { Filter } from "../../database/filter.js";
import type { RecordInput } from "../../database/records.js";
import { RECORDS } from "../../database/sources.js";
import { collection, collectionType, findOne, PAGING, type Paging } from "../collection.js";
import type { Operation, Part, Resolvers } from "../operation.js";
import {
  create,
  RECORD_FIELDS,
  RECORD_FILTERS,
  RECORD_SORTS,
  recordResolvers,
  remove,
  removeAll,
  search,
  update,
  updateAll,
} from "./records.js";

interface TableNames {
  readonly model_schema_name?: string | null;
  readonly custom_model_type_name?: string | null;
}

interface ModelArguments extends TableNames {
  readonly id: string;
  readonly model?: (RecordInput & TableNames) | null;
  readonly customization?: (RecordInput & TableNames) | null;
  readonly filter?: Filter | null;
  readonly all_model_schemas?: boolean | null;
  readonly all_custom_model_types?: boolean | null;
}

function asRecordArguments(args: ModelArguments) {
  const model = args.model ?? args.customization ?? {};
  return {
    id: args.id,
    filter: args.filter,
    record: { ...model, table: model.model_schema_name ?? model.custom_model_type_name },
    table: args.model_schema_name ?? args.custom_model_type_name ?? null,
    any_table: args.all_model_schemas ?? args.all_custom_model_types,
  };
}

function adapted(resolve: (parent: unknown, args: ReturnType<typeof asRecordArguments>, on: Operation) => unknown) {
  return (parent: unknown, args: ModelArguments, operation: Operation) =>
    resolve(parent, asRecordArguments(args), operation);
}

function mutationFields(name: string, type: string): string {
  const input = "model: CustomizationInputType, customization: CustomizationInputType";
  return `
    ${name}_create(${input}): ${type}!
    ${name}_update(id: ID!, ${input}): ${type}!
    ${name}_delete(id: ID!): ${type}!
    ${name}s_delete_all(
      model_schema_name: String, custom_model_type_name: String, all_model_schemas: Boolean,
      all_custom_model_types: Boolean, filter: ModelsFilterInput, sync: Boolean
    ): ObjectCount!
  `;
}

function mutationResolvers(name: string): Resolvers {
  return {
    [`${name}_create`]: adapted(create),
    [`${name}_update`]: adapted(update),
    [`${name}_delete`]: adapted(remove),
    [`${name}s_delete_all`]: adapted(removeAll),
  };
}

type Listing = Paging & Operators & { readonly properties?: Operators[] | null; readonly sort?: Operators[] | null };

/** `customizations` has its filters as arguments, and other names for its operators. */
function listing(_: unknown, args: Listing, operation: Operation) {
  const filter = {
    id: { value: args.id, value_in: args.ids, not_value_in: args.without_ids },
    table: { value: args.name, value_in: args.names, not_value_in: args.without_names },
    user_id: { value: args.user_id, value_in: args.user_ids },
    external_id: { value: args.external_id, value_in: args.external_ids },
    created_at: args.created_at,
    updated_at: args.updated_at,
    deleted_at: { exists: args.is_deleted },
    properties: args.properties?.map(({ name, value, values, values_operator: operator, exclude, exists, range }) => {
      const prefix = exclude ? "not_" : "";
      const among = operator === "AND" ? "array_contains" : "value_in";
      return { name, exists, [`${prefix}value`]: value, [prefix + among]: values, [`${prefix}range`]: range };
    }),
  };
  const sort = args.sort?.map(({ name, property_name: property, order: given }) => {
    const order = `${given}`.toUpperCase() === "DESC" ? "DESC" : "ASC";
    if (property == null && /^(?:id|(?:created|updated|deleted)_at)$/.test(`${name}`))
      return { [`${name}`]: { order } };
    return { properties: [{ name: `${property ?? name}`.replace(/^properties\./, ""), order }] };
  });
  const page = collection(operation, RECORDS, { ...args, filter, sort });
  return { ...page, page: page.current_page, size: page.total_entries };
}

function single(_: unknown, { id, name }: Operators, operation: Operation) {
  if (id == null && name == null) return null;
  return findOne(operation, RECORDS, { filter: { id: { value: id }, table: { value: name } } });
}

export const models: Part = {
  types: `
    type Model implements PropertiesInterface { ${RECORD_FIELDS} }
    type Customization implements PropertiesInterface { ${RECORD_FIELDS} }
    ${collectionType("ModelCollection", "Model")}
    ${collectionType("ListingsCustomizationCollection", "Customization", "page: Int!  size: Int!")}
    input ModelsFilterInput {
      ${RECORD_FILTERS}  model_schema_name: StringFilter  name: StringFilter  or: [ModelsFilterInput!]
      related_models: [RelatedModelsFilterInput!]  models: [RelatedModelsFilterInput!]  users: [RelatedUsersFilterInput!]
    }
    input RelatedModelsFilterInput { join: JoinModelCollection  filter: ModelsFilterInput }
    input JoinModelCollection { join_on_property: PropertyName = "id"  foreign_property: PropertyName!  property_type: String }
    input ModelsSortInput { ${RECORD_SORTS} }
    input CustomizationInputType {
      id: ID  model_schema_name: String  custom_model_type_name: String  external_id: ID  user_id: ID
      created_at: JSONDate  deleted_at: JSONDate  properties: [CustomAttributeInputType]
    }
    input QueryCustomAttribute {
      name: String!  value: String  values: [String]  values_operator: OperatorEnum = OR
      exclude: Boolean  exists: Boolean  range: Range
    }
    input Range { gt: String  gte: String  lt: String  lte: String }
    input DateRange { gt: String  gte: String  lt: String  lte: String }
    input SortOrder { name: String  property_name: String  order: String }

    extend type RootQuery {
      models(filter: ModelsFilterInput, sort: [ModelsSortInput!], ${PAGING}, options: QueryOptionsInput): ModelCollection!
      customizations(
        id: ID, ids: [ID], without_ids: [ID], name: String, names: [String], without_names: [String],
        user_id: ID, user_ids: [ID], external_id: ID, external_ids: [ID], created_at: DateRange, updated_at: DateRange,
        is_deleted: Boolean, properties: [QueryCustomAttribute!], sort: [SortOrder!], ${PAGING}
      ): ListingsCustomizationCollection!
      model(id: ID, name: String): Customization
      customization(id: ID, name: String): Customization
    }
    extend type RootMutation {
      ${mutationFields("model", "Model")}
      ${mutationFields("customization", "Customization")}
      models_update_all(
        model_schema_name: String!, filter: ModelsFilterInput, model: CustomizationInputType!, sync: Boolean
      ): ObjectCount!
    }
  `,
  resolvers: {
    Model: recordResolvers,
    Customization: recordResolvers,
    RootQuery: { models: search, customizations: listing, model: single, customization: single },
    RootMutation: {
      ...mutationResolvers("model"),
      ...mutationResolvers("customization"),
      models_update_all: adapted(updateAll),
    },
  },
};
