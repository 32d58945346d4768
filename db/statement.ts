import type { CompiledQuery, RawBuilder, Transaction } from 'kysely'
import { markPrepared } from './pipeline.ts'
import type { Tables } from './tables.ts'
import type { Work } from './transact.ts'

// For the few statements that every tap makes. Anywhere else, a plain Kysely query is the way.

type Tx = Transaction<Tables>
type Query<Row> = { compile(tx: Tx): CompiledQuery<Row> }

/** Stands for an argument while a statement is being built. */
class Placeholder {
  readonly name: string

  constructor(name: string) {
    this.name = name
  }
}

/**
 * Built once, and planned once on each connection. `build` is given stand-ins for the arguments, so it may pass them
 * on as values and nothing more: it must not look at them.
 */
export function statement<Args extends object, Row>(
  build: (tx: Tx, args: Args) => Query<Row>,
  options = { isAwaited: true },
): (work: Pick<Work, 'tx'>, args: Args) => Promise<Row[]> {
  let compiled: CompiledQuery<Row> | undefined
  return async ({ tx }, args) => {
    if (!compiled) {
      compiled = build(tx, new Proxy(args, { get: (_args, name) => new Placeholder(String(name)) })).compile(tx)
      markPrepared(compiled.sql, options)
    }
    const parameters = compiled.parameters.map((value) =>
      value instanceof Placeholder ? args[value.name as keyof Args] : value,
    )
    return (await tx.executeQuery<Row>({ ...compiled, parameters })).rows
  }
}

/** A `statement` that returns nothing, and so is not waited for. If it fails, so does the transaction. */
export function write<Args extends object>(
  build: (tx: Tx, args: Args) => Query<unknown>,
): (work: Pick<Work, 'tx'>, args: Args) => Promise<unknown> {
  return statement(build, { isAwaited: false })
}

/** For SQL that is put together anew each time, but comes out in only a few shapes. */
export async function runPrepared<Row>(
  { tx }: Pick<Work, 'tx'>,
  query: RawBuilder<Row>,
  options = { isAwaited: true },
): Promise<Row[]> {
  const compiled = query.compile(tx)
  markPrepared(compiled.sql, options)
  return (await tx.executeQuery(compiled)).rows
}
