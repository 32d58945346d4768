import { readdirSync, readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { LOCALES } from '../../bots/dialog/i18n.ts'
import { checkLocale, FOLDERS, faultsIn, keysIn, readFiles } from '../../scripts/check-locales.ts'

const ROOT = new URL('../../', import.meta.url)
const KEYS = FOLDERS.flatMap((folder) => Object.values(readFiles(folder, 'en')).flatMap(keysIn))
const CODE = ['app', 'bots', 'core', 'jobs']
  .flatMap((top) => readdirSync(new URL(top, ROOT), { recursive: true }).map((name) => `${top}/${name}`))
  .filter((path) => /(?<!\.test)\.(ts|js|html)$/.test(path))
  .map((path) => readFileSync(new URL(path, ROOT), 'utf8'))
  .join('\n')

const found = (pattern: RegExp) => [...CODE.matchAll(pattern)].map(([, text = '']) => text)

test('the interface has four languages', () => expect(LOCALES).toEqual(['en', 'de', 'ru', 'vi']))

test.each(LOCALES)('%s has every key, variable and plural form, within the platforms’ limits', (locale) => {
  expect(checkLocale(locale)).toEqual([])
})

test('every key and refusal that the code names has English words', () => {
  const named = [
    ...found(/\b(?:t|phrase)\(\s*'([\w-]+)'/g),
    // The local chat refuses by the name of one of the page's own messages.
    ...found(/\brefuse\(\s*'([\w-]+)'/g).map((code) => (KEYS.includes(code) ? code : `refused-${code}`)),
  ]
  expect(named.length).toBeGreaterThan(KEYS.length / 2)
  expect(named.filter((key) => !KEYS.includes(key))).toEqual([])
})

test('every English key is named by the code, whole or by a template', () => {
  const literals = new Set(found(/['"]([\w-]+)(?=['"])/g))
  const templates = found(/`((?:[\w-]|\$\{[^}`]*\})+)`/g)
    .filter((text) => text.includes('${') && /[a-z]/.test(text.replace(/\$\{.*?\}|^refused-/g, '')))
    .map((text) => new RegExp(`^${text.replace(/^\$\{.*?\}/, '(?<head>.+)').replace(/\$\{.*?\}/g, '.+')}$`))
  const fits = (name: string, template: RegExp) => {
    const match = template.exec(name)
    return match && (!match.groups?.head || literals.has(match.groups.head))
  }
  const isNamed = (name: string) => literals.has(name) || templates.some((template) => fits(name, template))
  expect(KEYS.filter((key) => !isNamed(key) && !isNamed(key.replace(/^refused-/, '')))).toEqual([])
})

const counted = (variants: string) => `a = { $n ->\n ${variants.replaceAll(' | ', '\n ')}\n}`

test.each([
  ['a = x\nb = y', 'a = x', 'b is missing'],
  ['a = x', 'a = x\nb = y', 'b is not in the English file'],
  ['a = x', 'a = x\na = y', 'a is defined twice'],
  ['a = x', 'a = x\ny', '“y” belongs to no message'],
  ['a = { $n }', 'a = { $n', 'a does not parse'],
  ['a = { $n }', 'a = x', 'a lacks $n'],
  ['a = x', 'a = { $n }', 'a has $n, which English does not'],
  ['a = x', 'a = { b }', 'a does not format: Unknown message: b'],
  [counted('[0] x | *[other] y'), 'a = { $n }', 'a lacks [0]'],
  ['a = { $n }', counted('[one] x | *[other] y'), 'a lacks a plural form: many, few'],
  ['a = { $n }', counted('[one] 1 | [few] { $n } | *[many] { $n }'), 'a leaves $n out of [one], which is also for 21'],
  ['form-a-title = x', `form-a-title = ${'x'.repeat(25)}`, 'form-a-title is over 24 characters'],
])('the check finds a planted fault: %j as %j', (english, russian, fault) => {
  expect(faultsIn('ru', { 'a.ftl': russian }, { 'a.ftl': english })).toEqual([`a.ftl: ${fault}`])
})
