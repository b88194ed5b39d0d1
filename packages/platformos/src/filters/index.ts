import type { FilterDefinition } from "@decant/core";

export const FILTERS: readonly FilterDefinition[] = [];
