import type { Routine } from "../../database/catalog.ts";

// When PostgreSQL's own functions and operators cannot return NULL. The catalog does not say:
// STRICT means NULL in, NULL out, and many strict functions return NULL for other input too.

/** What must hold for the result to be a value. */
export type Guarantee =
  /** Nothing. */
  | "always"
  /** The first argument is not NULL. */
  | "first"
  /** Some argument is not NULL. */
  | "some"
  /** No argument is NULL. */
  | "every";

const FUNCTIONS: Record<Guarantee, string> = {
  always: `
    now clock_timestamp statement_timestamp transaction_timestamp timeofday gen_random_uuid uuidv4
    pi version current_database pg_backend_pid txid_current pg_current_xact_id pg_is_in_recovery
    concat num_nulls num_nonnulls quote_nullable pg_typeof array_append array_prepend
    json_build_object jsonb_build_object json_build_array jsonb_build_array
    int4range int8range numrange daterange tsrange tstzrange
    count regr_count array_agg json_agg jsonb_agg json_object_agg jsonb_object_agg
    row_number rank dense_rank percent_rank cume_dist
    generate_series generate_subscripts regexp_split_to_table regexp_matches jsonb_path_query
    json_array_elements jsonb_array_elements json_object_keys jsonb_object_keys`,
  first: `
    concat_ws format string_to_array array_remove array_replace string_agg`,
  some: `array_cat`,
  every: `
    abs ceil ceiling floor round trunc sign sqrt cbrt exp ln log log10 power pow mod div gcd lcm
    degrees radians sin cos tan asin acos atan atan2 width_bucket random
    lower upper initcap casefold length char_length character_length octet_length bit_length
    btrim ltrim rtrim lpad rpad left right repeat replace reverse translate overlay position strpos
    substr substring split_part starts_with ascii chr to_hex normalize quote_ident quote_literal
    regexp_replace regexp_like regexp_count regexp_split_to_array like_escape similar_to_escape
    md5 sha224 sha256 sha384 sha512 encode decode convert_from convert_to hashtext
    age date date_trunc date_bin timezone isfinite justify_days justify_hours justify_interval
    make_date make_time make_timestamp make_timestamptz make_interval to_date to_timestamp to_char
    extract date_part uuidv7 nextval currval setval pg_size_pretty host
    to_json to_jsonb row_to_json array_to_json json_typeof jsonb_typeof jsonb_pretty jsonb_set
    jsonb_insert json_strip_nulls jsonb_strip_nulls json_array_length jsonb_array_length
    cardinality array_to_string array_sort array_reverse trim_array isempty lower_inc upper_inc
    to_tsvector to_tsquery plainto_tsquery phraseto_tsquery websearch_to_tsquery setweight
    ts_rank ts_rank_cd ts_headline pg_try_advisory_lock pg_try_advisory_xact_lock
    pg_advisory_unlock current_setting
    sum avg min max bool_and bool_or every bit_and bit_or bit_xor any_value range_agg
    stddev_pop var_pop mode percentile_cont percentile_disc ntile first_value last_value lag lead`,
};

const OPERATORS = `
  = <> < <= > >= + - * / % ^ || & | # << >> ~ ~* !~ !~* ~~ ~~* !~~ !~~* ^@ @ |/ ||/
  @> <@ && ? ?| ?& #- @@ <<= >>= -|-`;

const GUARANTEES = new Map<string, Guarantee>([
  ...Object.entries(FUNCTIONS).flatMap(([guarantee, names]) =>
    list(names).map((name) => [name, guarantee as Guarantee] as const),
  ),
  ...list(OPERATORS).map((name) => [name, "every"] as const),
]);

/** Overloads that do not keep the guarantee of their name. */
const EXCEPTIONS = new Set(
  list(`
    lower(anyrange) lower(anymultirange) upper(anyrange) upper(anymultirange)
    substring(text,text) substring(text,text,text) current_setting(text,bool) @@(jsonb,jsonpath)
    to_char(timestamp,text) to_char(timestamptz,text) to_char(interval,text)
    lag(anyelement) lag(anyelement,int4) lead(anyelement) lead(anyelement,int4)`),
);

/** The fields that `extract` gives for an infinite date, time or interval. Others are NULL. */
export const UNBOUNDED_FIELDS = new Set(
  list("epoch year isoyear decade century millennium julian"),
);

/** Functions whose result holds no NULL element: always, or if their arguments hold none. */
export const ELEMENTS: Record<string, "always" | "kept"> = {
  "regexp_split_to_array/2": "always",
  "regexp_split_to_array/3": "always",
  "string_to_array/2": "always",
  "array_append/2": "kept",
  "array_prepend/2": "kept",
  "array_cat/2": "kept",
  "array_remove/2": "kept",
  "array_reverse/1": "kept",
  "array_sort/1": "kept",
  "trim_array/2": "kept",
  "||/2": "kept",
};

/** The outputs that are never NULL, of functions that return several. */
export const NON_NULL_OUTPUTS: Record<string, string[]> = {
  json_each: ["key", "value"],
  jsonb_each: ["key", "value"],
  json_each_text: ["key"],
  jsonb_each_text: ["key"],
};

/** Casts that give NULL for JSON's null or for infinity. */
export const NULLING_CASTS: Record<string, string[]> = {
  jsonb: ["bool", "int2", "int4", "int8", "float4", "float8", "numeric"],
  timestamp: ["time"],
  timestamptz: ["time", "timetz"],
};

export function guaranteeOf({ builtin, name, inputs }: Routine): Guarantee | undefined {
  // Geometry answers many questions with NULL, such as the sum of two closed paths.
  if (!builtin || inputs.some((input) => input.category === "G")) return undefined;
  if (EXCEPTIONS.has(`${name}(${inputs.map((input) => input.name).join()})`)) return undefined;
  return name === "||" && inputs.some(({ name }) => name === "anycompatiblearray")
    ? "some"
    : GUARANTEES.get(name);
}

function list(text: string): string[] {
  return text.trim().split(/\s+/);
}
