// Validates options against a table that describes them, fills in their defaults, and builds their
// JSON Schema.

import {memoize} from '../core/lazy.js'

/** Describes which values an option accepts, such as booleans or lists of hosts. */
export interface ValueType {
  /** The valid values in words, such as "a function". Error messages include this text. */
  takes: string
  accepts(value: unknown): boolean
  /** The JSON Schema keywords that describe the type. Every option also accepts `null`. */
  schema: object
}

export interface OptionInfo<Value> {
  /** The help text that an editor shows for this option in the config file, `bare-links.json`. */
  description: string
  type: ValueType
  /** The value to use when the option is `null` or missing. */
  default: Value
}

/** A table that defines every option in `Fields`. Leaving an option out is a compile error. */
export type OptionTable<Fields> = {
  [Name in keyof Fields]-?: OptionInfo<NonNullable<Fields[Name]> | undefined>
}

type AnyTable = Record<string, OptionInfo<unknown>>

export function oneOf(...values: unknown[]): ValueType {
  return {
    takes: values.map(show).join(' or '),
    accepts: (value) => values.includes(value),
    schema: {enum: [...values, null]}
  }
}

/**
 * Returns an option type for an array of strings. The plugin checks each string with `accepts`.
 * Editors use the JSON Schema, which cannot call a function, so they check with `pattern`.
 */
export function listOf(
  takes: string,
  accepts: (item: string) => boolean,
  pattern?: RegExp
): ValueType {
  return {
    takes,
    accepts: (value) =>
      Array.isArray(value) && [...value].every((item) => typeof item === 'string' && accepts(item)),
    schema: {type: ['array', 'null'], items: {type: 'string', pattern: pattern?.source}}
  }
}

/**
 * Validates `fields` against `table`, and throws a `TypeError` for the first unknown or invalid
 * option. For nested options, `parent` is the name of the outer option, such as `review`.
 */
export function checkFields(fields: unknown, table: AnyTable, parent?: string): void {
  const outerKeys = parent ? [parent] : []
  if (typeof fields !== 'object' || Array.isArray(fields)) {
    throw wrongValue(`\`${parent ?? 'options'}\``, fields, 'an object', outerKeys)
  }
  for (const [key, value] of Object.entries(fields as object)) {
    const keys = [...outerKeys, key]
    const name = keys.join('.')
    if (!Object.hasOwn(table, key)) {
      const names = Object.keys(table).join(', ')
      throw optionError(
        `unknown option \`${name}\` (got ${show(value)}); the options are ${names}`,
        keys
      )
    }
    const {takes, accepts} = (table[key] as OptionInfo<unknown>).type
    if (value !== null && value !== undefined && !accepts(value)) {
      throw wrongValue(`option \`${name}\``, value, takes, keys)
    }
  }
}

/** The type of `Fields` once every missing field has been given its default from `Table`. */
export type WithDefaults<Fields, Table extends OptionTable<Fields>> = {
  [Name in keyof Required<Fields>]: NonNullable<Fields[Name]> | Table[Name]['default']
}

const defaultsOf = memoize((table: AnyTable) =>
  Object.fromEntries(Object.entries(table).map(([name, option]) => [name, option.default]))
)

/** Copies `fields`, and fills in the default from `table` for each `null` or missing field. */
export function withDefaults<Fields extends object, Table extends OptionTable<Fields>>(
  fields: Fields,
  table: Table
): WithDefaults<Fields, Table> {
  const filled: Record<string, unknown> = {...defaultsOf(table as AnyTable)}
  for (const [name, value] of Object.entries(fields)) filled[name] = value ?? filled[name]
  return filled as WithDefaults<Fields, Table>
}

/** Builds the JSON Schema for an object whose keys are the options in `table`. */
export function schemaOf(table: AnyTable): object {
  const properties = Object.entries(table).map(([name, option]) => [
    name,
    {description: option.description, ...option.type.schema, default: option.default}
  ])
  return {additionalProperties: false, properties: Object.fromEntries(properties)}
}

export function wrongValue(
  name: string,
  value: unknown,
  takes: string,
  keys?: string[]
): OptionError {
  return optionError(`${name} got ${show(value)}, but takes ${takes}`, keys)
}

export interface OptionError extends TypeError {
  /** The path to the invalid value in the config file, such as `['review', 'mdx']`. */
  keys: string[] | undefined
}

function optionError(message: string, keys: string[] | undefined): OptionError {
  return Object.assign(new TypeError(`remark-bare-links: ${message}`), {keys})
}

export function isPlainObject(value: unknown): value is object {
  return Object.prototype.toString.call(value) === '[object Object]'
}

function show(value: unknown): string {
  if (typeof value === 'function') return 'a function'
  if (Array.isArray(value)) return `[${value.map(show).join(', ')}]`
  if (typeof value === 'object' && value) return Object.prototype.toString.call(value)
  return typeof value === 'string' ? JSON.stringify(value) : String(value)
}
