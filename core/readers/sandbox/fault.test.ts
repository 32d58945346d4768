import { spawnSync } from 'node:child_process'
import { expect, test } from 'vitest'
import { DEFAULT_LIMITS } from '../../limits.ts'
import { faultOf } from './fault.ts'

function thrownBy(run) {
  try {
    run()
  } catch (error) {
    return error
  }
}

test('a fault has the error’s type and places, and nothing that a file could have put there', () => {
  const named = {
    secret() {
      throw new RangeError('no secret\n    at secret (node_modules/secret.js:1:1)')
    },
  }
  const error = Object.assign(thrownBy(named.secret), { code: 'secret' })
  const fault = faultOf(error)
  expect(fault.type).toBe('RangeError')
  expect(fault.places[0]).toMatch(/^core\/readers\/sandbox\/fault\.test\.ts:\d+:\d+$/)
  expect(JSON.stringify([fault, faultOf('secret')])).not.toContain('secret')
})

test('a reader that throws gives a refusal and one line of JSON, with no stack', () => {
  // No file is known to make a reader throw, but an array in place of its bytes does.
  const options = { fileName: 'a.txt', maxBytes: 99, limits: DEFAULT_LIMITS }
  const script = `
    import { readIsolated } from '${new URL('read-isolated.ts', import.meta.url)}'
    const { refusal } = await readIsolated([...Buffer.from('Geheimnis - secret')], ${JSON.stringify(options)})
    process.stdout.write(JSON.stringify(refusal))`
  const { stdout, stderr } = spawnSync(process.execPath, ['--import', 'tsx', '--input-type=module'], {
    input: script,
    encoding: 'utf8',
  })
  const { code, reference } = JSON.parse(stdout)
  expect(code).toBe('reader-failed')
  expect(JSON.parse(stderr)).toMatchObject({ level: 'error', reference, fault: { type: 'TypeError' } })
  expect(JSON.parse(stderr).fault.places[0]).toMatch(/readers\/.*:\d+:\d+$/)
  expect(stderr).not.toMatch(/Geheimnis| at /)
})
