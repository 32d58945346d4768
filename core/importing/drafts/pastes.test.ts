import { expect, test } from 'vitest'
import { restoreTabs } from './lost-tabs.ts'
import { joinParts } from './pastes.ts'

test.each([
  ['Hund dog\nKatze cat', 'Hund|dog\nKatze|cat'],
  ['der Hund dog\ndie Katze the cat\ngehen to go, to walk', 'der Hund|dog\ndie Katze|the cat\ngehen|to go, to walk'],
  ['доброе утро good morning\nкот a tom cat', 'доброе утро|good morning\nкот|a tom cat'],
  [
    'Wie geht es dir? How are you?\nEs regnet. It is raining.',
    'Wie geht es dir?|How are you?\nEs regnet.|It is raining.',
  ],
  ['Capital of Peru? Lima\nLongest river? the Nile', 'Capital of Peru?|Lima\nLongest river?|the Nile'],
  ['Bank (f) bench\nTor (n) gate', 'Bank (f)|bench\nTor (n)|gate'],
  ['guten Tag    good day    hello\nHund        dog', 'guten Tag|good day|hello\nHund||dog'],
  ['guten Tag  good day\nHund       dog', 'guten Tag|good day\nHund|dog'],
])('the cells of %j are clear', (text, cells) => {
  expect(restoreTabs(text)).toEqual({ text: cells.replaceAll('|', '\t'), unsure: [], isAmbiguous: false })
})

test.each([
  'Hund dog',
  'Hund - dog\nKatze - cat',
  'der Hund\nthe dog\ndie Katze\nthe cat',
  'Hund,big dog\nKatze,small cat',
  'good morning\nдоброе утро\ngood night\nдоброй ночи',
  'Where is Lima?\nIt is in Peru.',
  'Q: two and two\nA: four of course',
  'hi\nhow are you',
  'thanks, bot\nsee you, bye',
])('%j is left to the reader', (text) => {
  expect(restoreTabs(text)).toBeUndefined()
})

test.each([
  ['Igel - hedgehog', 3000, 'Lesson two', 'Igel - hedgehog\nLesson two'],
  ['Igel - hedgehog', 4096, 'Maus - mouse', 'Igel - hedgehog\nMaus - mouse'],
  ['Igel - hedge', 4096, 'hog', 'Igel - hedgehog'],
  ['Ig', 4096, 'el - hedgehog', 'Igel - hedgehog'],
  ['Igel', 4096, '- hedgehog', 'Igel - hedgehog'],
  ['Igel -', 4096, 'hedgehog', 'Igel - hedgehog'],
  ['der', 4095, 'Igel - hedgehog', 'der Igel - hedgehog'],
])('a part that ends in %j at %i goes on with %j', (tail, length, head, joined) => {
  expect(joinParts(`Hund - dog\n${tail}`, length, head).text).toBe(`Hund - dog\n${joined}`)
})
