// The properties of Shopify's objects, in the notation of `platformShapes`.
export const OBJECT_PROPERTIES = {
  address: `address1 address2 city company country:country country_code first_name id last_name name phone province
    province_code street summary url zip`,
  article: `author comment_post_url comments:[comment] comments_count comments_enabled? content created_at excerpt
    excerpt_or_content handle id image:image metafields moderated? published_at tags template_suffix title updated_at
    url user:user`,
  blog: `all_tags articles:[article] articles_count comments_enabled? handle id metafields moderated?
    next_article:article previous_article:article tags template_suffix title url`,
  brand: "colors cover_image:image favicon_url logo:image metafields short_description slogan square_logo:image",
  cart: `attributes cart_level_discount_applications:[discount_application] checkout_charge_amount currency:currency
    discount_applications:[discount_application] discounts:[discount] duties_included empty? item_count
    items:[line_item] items_subtotal_price note original_total_price requires_shipping taxes_included token
    total_discount total_discounts total_price total_weight`,
  closest: "article:article blog:blog collection:collection metaobject page:page product:product",
  collection: `all_products_count all_tags all_types all_vendors current_type current_vendor default_sort_by
    description featured_image:image filters:[filter] handle id image:image metafields next_product:product
    previous_product:product products:[product] products_count published_at sort_by sort_options:[sort_option] tags
    template_suffix title url`,
  color: "alpha blue chroma color_space green hue lightness oklch oklcha red rgb rgba saturation",
  comment: "author content created_at email id status updated_at url",
  company: "available_locations:[company_location] available_locations_count external_id id metafields name",
  company_address: `address1 address2 attention city country:country country_code first_name id last_name province
    province_code street zip`,
  company_location: `company:company current? external_id id metafields name shipping_address:company_address
    store_credit_account:store_credit_account tax_registration_id url_to_set_as_current`,
  country: `available_languages:[shop_locale] continent currency:currency iso_code market:market name popular?
    unit_system`,
  currency: "iso_code name symbol",
  customer: `accepts_marketing addresses:[address] addresses_count b2b?
    company_available_locations:[company_location] company_available_locations_count current_company:company
    current_location:company_location default_address:address email first_name has_account has_avatar? id last_name
    last_order:order name orders:[order] orders_count payment_methods:[customer_payment_method] phone
    store_credit_account:store_credit_account tags tax_exempt total_spent`,
  customer_payment_method: "payment_instrument_type token",
  discount: "amount code savings title total_amount total_savings type",
  discount_allocation: "amount discount_application:discount_application",
  discount_application: "target_selection target_type title total_allocated_amount type value value_type",
  external_video: "alt aspect_ratio external_id host id media_type position preview_image:image",
  filter: `active_values:[filter_value] false_value:filter_value inactive_values:[filter_value] label
    max_value:filter_value min_value:filter_value operator param_name presentation range_max true_value:filter_value
    type url_to_remove values:[filter_value]`,
  filter_value: `active count display:filter_value_display image:image label param_name swatch:swatch url_to_add
    url_to_remove value`,
  filter_value_display: "type value",
  focal_point: "x y",
  font: "baseline_ratio fallback_families family style system? variants:[font] weight",
  fulfillment: `created_at fulfillment_line_items:[line_item] item_count tracking_company tracking_number
    tracking_numbers tracking_url`,
  generic_file: "alt id media_type position preview_image:image url",
  gift_card: `balance code currency customer:customer enabled expired expires_on initial_value last_four_characters
    message pass_url product:product properties qr_identifier recipient:recipient send_on template_suffix url
    variant:variant`,
  group: "rules:[rule] sitemap:sitemap user_agent:user_agent",
  image: `alt aspect_ratio attached_to_variant? height id media_type position presentation:image_presentation
    preview_image:image product_id src variants:[variant] width`,
  image_presentation: "focal_point:focal_point",
  instructions: "can_remove can_update_quantity",
  line_item: `discount_allocations:[discount_allocation] discounts:[discount] error_message final_line_price
    final_price fulfillment:fulfillment fulfillment_service gift_card grams id image:image index
    instructions:instructions item_components:[line_item] key line_level_discount_allocations:[discount_allocation]
    line_level_total_discount line_price message options_with_values original_line_price original_price
    parent_relationship:parent_relationship price product:product product_id product_title properties quantity
    requires_shipping selling_plan_allocation:selling_plan_allocation sku successfully_fulfilled_quantity
    tax_lines:[tax_line] taxable title total_discount unit_price unit_price_measurement:unit_price_measurement url
    url_to_remove variant:variant variant_id variant_title vendor`,
  link: "active child_active child_current current handle levels links:[link] object title type url",
  linklist: "handle levels links:[link] title",
  localization: `available_countries:[country] available_languages:[shop_locale] country:country language:shop_locale
    market:market`,
  location: "address:address id latitude longitude metafields name",
  market: "handle id metafields",
  measurement: "type unit value",
  media: `alt aspect_ratio duration external_id height host id media_type position presentation preview_image:image
    sources src width`,
  metafield: "list? type value",
  model: "alt id media_type position preview_image:image sources:[model_source]",
  model_source: "format mime_type url",
  order: `attributes billing_address:address cancel_reason cancel_reason_label cancelled cancelled_at
    cart_level_discount_applications:[discount_application] confirmation_number created_at customer:customer
    customer_order_url customer_url discount_applications:[discount_application] discounts email financial_status
    financial_status_label fulfillment_status fulfillment_status_label id item_count line_items:[line_item]
    line_items_subtotal_price metafields name note order_number order_status_url phone pickup_in_store?
    shipping_address:address shipping_methods:[shipping_method] shipping_price subtotal_line_items:[line_item]
    subtotal_price tags tax_lines:[tax_line] tax_price total_discounts total_duties total_net_amount total_price
    total_refunded_amount transactions:[transaction]`,
  page: "author content handle id metafields published_at template_suffix title url",
  paginate: "current_offset current_page items next:part page_param page_size pages parts:[part] previous:part",
  parent_relationship: "parent:line_item",
  part: "is_link title url",
  pending_payment_instruction_input: "header value",
  policy: "body id title url",
  predictive_search: "performed resources:predictive_search_resources terms types",
  predictive_search_resources: "articles:[article] collections:[collection] pages:[page] products:[product]",
  product: `available category:taxonomy_category collections:[collection] compare_at_price compare_at_price_max
    compare_at_price_min compare_at_price_varies content created_at description featured_image:image
    featured_media:media first_available_variant:variant gift_card? handle has_only_default_variant id images:[image]
    media:[media] metafields options options_by_name options_with_values:[product_option] price price_max price_min
    price_varies published_at quantity_price_breaks_configured? quantity_rule requires_selling_plan
    selected_or_first_available_selling_plan_allocation:selling_plan_allocation
    selected_or_first_available_variant:variant selected_selling_plan:selling_plan
    selected_selling_plan_allocation:selling_plan_allocation selected_variant:variant
    selling_plan_groups:[selling_plan_group] tags template_suffix title type url variants:[variant] variants_count
    vendor`,
  product_option: "name position selected_value values:[product_option_value]",
  product_option_value: "available id name product_url selected swatch:swatch variant:variant",
  quantity_price_break: "minimum_quantity price",
  quantity_rule: "increment max min",
  rating: "rating scale_max scale_min",
  recipient: "email name nickname",
  recommendations: "intent performed performed? products:[product] products_count",
  remote_details: "shop:remote_shop type",
  remote_shop: "brand:brand name policies:[policy] refund_policy:policy shipping_policy:policy",
  request: "design_mode host locale:shop_locale origin page_type path visual_preview_mode",
  robots: "default_groups:[group]",
  routes: `account_addresses_url account_login_url account_logout_url account_profile_url account_recover_url
    account_register_url account_url all_products_collection_url cart_add_url cart_change_url cart_clear_url
    cart_update_url cart_url collections_url predictive_search_url product_recommendations_url root_url search_url
    storefront_login_url`,
  rule: "directive value",
  search: `default_sort_by filters:[filter] performed results results_count sort_by sort_options:[sort_option] terms
    types`,
  selling_plan: `checkout_charge:selling_plan_checkout_charge description group_id id name
    options:[selling_plan_option] price_adjustments:[selling_plan_price_adjustment] recurring_deliveries selected`,
  selling_plan_allocation: `checkout_charge_amount compare_at_price per_delivery_price price
    price_adjustments:[selling_plan_allocation_price_adjustment] remaining_balance_charge_amount
    selling_plan:selling_plan selling_plan_group_id unit_price`,
  selling_plan_allocation_price_adjustment: "position price",
  selling_plan_checkout_charge: "value value_type",
  selling_plan_group: `app_id id name options:[selling_plan_group_option] selling_plan_selected
    selling_plans:[selling_plan]`,
  selling_plan_group_option: "name position selected_value values",
  selling_plan_option: "name position value",
  selling_plan_price_adjustment: "order_count position value value_type",
  shipping_method: `discount_allocations:[discount_allocation] handle id original_price price price_with_discounts
    tax_lines:[tax_line] title`,
  shop: `accepts_gift_cards address:address brand:brand collections_count currency customer_accounts_enabled
    customer_accounts_optional description domain email enabled_currencies:[currency] enabled_locales
    enabled_payment_types features id locale:shop_locale metafields metaobjects money_format
    money_with_currency_format name password_message permanent_domain phone policies:[policy] privacy_policy:policy
    products_count published_locales:[shop_locale] refund_policy:policy search_types secure_url
    shipping_policy:policy subscription_policy:policy taxes_included terms_of_service:policy types url vendors`,
  shop_locale: "endonym_name iso_code name primary root_url",
  sitemap: "directive value",
  sort_option: "name value",
  store_availability: "available location:location pick_up_enabled pick_up_time",
  store_credit_account: "balance",
  swatch: "color:color image:image",
  tax_line: "price rate rate_percentage title",
  taxonomy_category: "ancestors:[taxonomy_category] gid id name",
  template: "directory name suffix",
  theme: "id name role",
  transaction: `amount buyer_pending_payment_instructions:[pending_payment_instruction_input]
    buyer_pending_payment_notice created_at gateway gateway_display_name id kind name
    payment_details:transaction_payment_details receipt show_buyer_pending_payment_instructions? status status_label`,
  transaction_payment_details: `credit_card_company credit_card_last_four_digits credit_card_number
    gift_card:gift_card`,
  unit_price_measurement: "measured_type quantity_unit quantity_value reference_unit reference_value",
  user: "account_owner bio email first_name homepage image:image last_name name",
  user_agent: "directive value",
  variant: `available barcode compare_at_price featured_image:image featured_media:media id image:image incoming
    inventory_management inventory_policy inventory_quantity matched metafields name next_incoming_date option1
    option2 option3 options price product:product public_title quantity_price_breaks:[quantity_price_break]
    quantity_price_breaks_configured? quantity_rule:quantity_rule requires_selling_plan requires_shipping selected
    selected_selling_plan_allocation:selling_plan_allocation selling_plan_allocations:[selling_plan_allocation] sku
    store_availabilities:[store_availability] taxable title unit_price unit_price_measurement:unit_price_measurement
    url weight weight_in_unit weight_unit`,
  video: "alt aspect_ratio duration id media_type position preview_image:image sources:[video_source]",
  video_source: "format height mime_type url width",
};
