import { expect, test } from 'vitest'
import { asTyped } from './markup.ts'

test.each([
  ['a &lt; b &amp;&amp; &amp;lt;', 'a < b && &lt;'],
  ['&lt;!here&gt;', '<!here>'],
  ['<http://node.js|node.js>', 'node.js'],
  ['<https://example.org/?a=1&amp;b=2>', 'https://example.org/?a=1&b=2'],
  ['<mailto:ana@example.org|ana@example.org>', 'ana@example.org'],
  ['<!here> <@U1|ana> <#C1|german> <!subteam^S1|@team>', '@here @ana #german @team'],
])('%s was typed as %s', (marked, typed) => {
  expect(asTyped(marked)).toBe(typed)
})

test('emoji are restored from the blocks, and custom ones keep their names', () => {
  const elements = [
    { type: 'emoji', name: 'dog', unicode: '1f436' },
    { type: 'emoji', name: '+1', unicode: '1f44d-1f3fb', skin_tone: 2 },
    { type: 'emoji', name: 'our-logo' },
  ]
  const blocks = [{ type: 'rich_text', elements: [{ type: 'rich_text_section', elements }] }]
  expect(asTyped(':dog: :+1::skin-tone-2: :our-logo:', blocks)).toBe('🐶 👍🏻 :our-logo:')
})
