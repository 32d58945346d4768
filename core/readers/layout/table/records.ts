import { runsOf } from '../../../../lib/statistics.ts'

const RECORDS = { fewest: 3, mostLabels: 8 }

interface Records {
  labels: string[]
  /** Each with the place of the table row at which it begins. */
  rows: { cells: string[]; from: number }[]
}

/** Turns a small table for each entry ("Term | …", "Definition | …") into a row for each entry. */
export function asRecords(texts: string[][]): Records | undefined {
  const fields = texts.map(([label = '', value = ''], from) => ({
    label: label.replace(/\s?\d*[.:]?$/, ''),
    value,
    from,
  }))
  const labels = [...new Set(fields.map(({ label }) => label))]
  if (texts[0]?.length !== 2 || labels.length < 2 || labels.length > RECORDS.mostLabels) return undefined
  const records = runsOf(fields, ({ label }) => label === labels[0])
  const hasEachOnce = records.every((record) => new Set(record.map(({ label }) => label)).size === record.length)
  const terms = new Set(records.map(([{ value }]) => value))
  if (!hasEachOnce || terms.size < RECORDS.fewest) return undefined
  return {
    labels,
    rows: records.map((record) => ({
      cells: labels.map((label) => record.find((field) => field.label === label)?.value ?? ''),
      from: record[0].from,
    })),
  }
}
