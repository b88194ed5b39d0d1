import type { Messages } from "./locales.js";

/** The labels of Shopify's own that a theme can ask for, or replace, under `shopify.`. They are in English only. */
export const SYSTEM_MESSAGES: Messages = new Map(
  Object.entries({
    "sentence.words_connector": ", ",
    "sentence.two_words_connector": " and ",
    "sentence.last_word_connector": ", and ",
    "pagination.previous": "Previous",
    "pagination.next": "Next",
    "links.powered_by_shopify": "Powered by Shopify",
    "links.learn_more": "Learn more",
    "filters.availability.value.in_stock": "In stock",
    "filters.availability.value.out_of_stock": "Out of stock",
    "page_titles.products": "Products",
    "page_titles.collections": "Collections",
    "page_titles.search": "Search",
    "page_titles.account": "Account",
  }).map(([key, text]) => [`shopify.${key}`, text]),
);
