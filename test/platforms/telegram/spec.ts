import { readFileSync } from 'node:fs'
import { needsShared } from '../../needs.ts'

interface Shape {
  fields?: { name: string; types: string[]; required: boolean }[]
  subtypes?: string[]
}

const path = needsShared('platforms/specs/telegram/api.json')
const spec: { methods: Record<string, Shape>; types: Record<string, Shape> } | undefined =
  path && JSON.parse(readFileSync(path, 'utf8'))

/** The first way in which a call departs from the Bot API's spec. */
export function callProblem(method: string, params: object): string | undefined {
  if (!spec) return undefined
  const shape = spec.methods[method]
  return shape ? fieldsProblem(shape, params, method) : `${method} is not a method`
}

/** The same for a value of one of the spec's types, which keeps the emulator's own updates honest. */
export function typeProblem(type: string, value: unknown, where = type): string | undefined {
  if (!spec) return undefined
  const mismatch = `${where} is not ${type}`
  if (type.startsWith('Array of ')) {
    if (!Array.isArray(value)) return mismatch
    return value.map((item) => typeProblem(type.slice('Array of '.length), item, `${where}[]`)).find(Boolean)
  }
  const isPrimitive = PRIMITIVES[type]
  if (isPrimitive) return isPrimitive(value) ? undefined : mismatch
  const shape = spec.types[type]
  if (!shape || typeof value !== 'object' || value === null) return mismatch
  return shape.subtypes ? unionProblem(shape.subtypes, value, where) : fieldsProblem(shape, value, where)
}

const PRIMITIVES: Record<string, (value: unknown) => boolean> = {
  String: (value) => typeof value === 'string',
  Integer: Number.isSafeInteger,
  Float: Number.isFinite,
  Boolean: (value) => typeof value === 'boolean',
  InputFile: (value) => typeof value === 'string' && value.startsWith('attach://'),
}

function unionProblem(types: string[], value: unknown, where: string) {
  const problems = types.map((type) => typeProblem(type, value, where))
  return problems.every(Boolean) ? problems[0] : undefined
}

function fieldsProblem({ fields = [] }: Shape, value: object, where: string): string | undefined {
  const given = new Map(Object.entries(value).filter(([, item]) => item !== undefined))
  const missing = fields.find(({ name, required }) => required && !given.has(name))
  if (missing) return `${where}.${missing.name} is missing`
  return [...given]
    .map(([name, item]) => {
      const field = fields.find((candidate) => candidate.name === name)
      return field ? unionProblem(field.types, item, `${where}.${name}`) : `${where}.${name} is not in the spec`
    })
    .find(Boolean)
}
