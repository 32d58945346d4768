import pg from 'pg'

/** A statement that each connection parses and plans only once. */
export interface Prepared {
  readonly name: string
  readonly text: string
}

export interface Call {
  readonly statement: Prepared
  readonly values: readonly unknown[]
  /** Called with the rows and the command tag, such as `COMMIT`. */
  readonly done?: (rows: ResultRow[], tag: string) => void
  readonly failed?: (error: Error) => void
}

/** The statements that a connection has prepared, each with the columns that it returns. */
export type PreparedCache = Map<Prepared, readonly Column[]>

interface Column {
  readonly key: string
  readonly parse: (text: string) => unknown
}

type ResultRow = Record<string, unknown>

/**
 * Several statements in one write and one reply. pg's own queries each end in a `Sync`, at which the server flushes
 * its socket, and ask for their columns every time. After a failure, the server skips the rest of the batch.
 * pg calls the `handle` methods as the replies come in, as it does for pg-cursor.
 */
export class Batch extends pg.Query {
  readonly #client: pg.ClientBase
  readonly #known: PreparedCache
  readonly #calls: readonly Call[]
  readonly #causeOf: (error: Error) => Error
  #at = 0
  #rows: ResultRow[] = []
  #described: readonly Column[] | undefined

  constructor(client: pg.ClientBase, known: PreparedCache, calls: readonly Call[], causeOf: (error: Error) => Error) {
    super('')
    this.#client = client
    this.#known = known
    this.#calls = calls
    this.#causeOf = causeOf
  }

  override submit = (connection: pg.Connection): void => {
    connection.stream.cork()
    for (const { statement, values } of this.#calls) {
      const { name, text } = statement
      const isNew = !this.#known.has(statement)
      if (isNew) {
        // A batch that failed after the Parse may have left this name prepared.
        connection.close({ type: 'S', name }, true)
        connection.parse({ name, text, types: [] }, true)
      }
      connection.bind({ statement: name, values: values as string[] }, true)
      if (isNew) connection.describe({ type: 'P' }, true)
      connection.execute(null, true)
    }
    connection.sync()
    connection.stream.uncork()
  }

  handleRowDescription({ fields }: { fields: pg.FieldDef[] }): void {
    this.#described = fields.map(({ name, dataTypeID }) => ({
      key: name.replace(/_(.)/g, (_match, letter: string) => letter.toUpperCase()),
      parse: this.#client.getTypeParser(dataTypeID),
    }))
  }

  handleDataRow({ fields }: { fields: (string | null)[] }): void {
    const row: ResultRow = {}
    let at = 0
    for (const { key, parse } of this.#columns()) {
      const text = fields[at++] ?? null
      row[key] = text === null ? null : parse(text)
    }
    this.#rows.push(row)
  }

  handleCommandComplete({ text: tag }: { text: string }): void {
    const { statement, done } = this.#call()
    this.#known.set(statement, this.#columns())
    done?.(this.#rows, tag)
    this.#at++
    this.#rows = []
    this.#described = undefined
  }

  handleError(error: Error): void {
    const cause = this.#causeOf(error)
    const unfinished = this.#calls.slice(this.#at)
    // It may have been closed and not parsed again, so it is prepared afresh next time.
    if (unfinished[0]) this.#known.delete(unfinished[0].statement)
    for (const { failed } of unfinished) failed?.(cause)
  }

  handleReadyForQuery(): void {}

  #call(): Call {
    return this.#calls[this.#at] as Call
  }

  #columns(): readonly Column[] {
    return this.#described ?? this.#known.get(this.#call().statement) ?? []
  }
}
