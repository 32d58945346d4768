import { createCanvas, loadImage } from '@napi-rs/canvas'
import { expect, test } from 'vitest'
import { formulaPicture } from '../../bots/pictures/formula-picture.ts'
import { picture, read, sketchPackage } from '../importing/anki/packages.ts'
import { onEachPlatform } from '../platforms/stories/scenes.ts'
import { startWorld } from '../world.ts'

const raw = String.raw
const ROOTS = raw`\frac{-b \pm \sqrt{b^2-4ac}}{2a}`
const BAD = raw`\frac{1}{`
const CODE = 'def f(*args):\n    return "@everyone" + `x`'

/** The colours at these shares of the width, halfway down. */
async function coloursOf(bytes: Uint8Array | undefined, ...shares: number[]): Promise<number[][]> {
  const image = await loadImage(Buffer.from(bytes ?? []))
  const context = createCanvas(image.width, image.height).getContext('2d')
  context.drawImage(image, 0, 0)
  return shares.map((share) => [...context.getImageData(share * image.width, image.height / 2, 1, 1).data])
}

/** On a busy machine the first wait may end before MathJax has loaded. */
async function drawn(formulas: string[]) {
  return (await formulaPicture(formulas)) ?? (await formulaPicture(formulas)) ?? formulaPicture(formulas)
}

test('formulas are drawn once on opaque white, and no TeX can reach another formula or run for ever', async () => {
  const first = await drawn([ROOTS, BAD])
  expect(first?.drawn).toEqual([ROOTS])
  expect(await coloursOf(first?.png, 0)).toEqual([[255, 255, 255, 255]])
  expect(await formulaPicture([ROOTS, BAD])).toBe(first)

  const [defines, reaction] = [raw`\gdef\mine{x}\mine`, raw`\ce{2H2 + O2 -> 2H2O}`]
  const refused = [raw`\mine`, raw`\def\a{\a\a}\a`, raw`\rule{9999em}{9999em}`, raw`\href{a}{b}`]
  expect((await drawn([defines, ...refused, reaction]))?.drawn).toEqual([defines, reaction])
})

test('formulas, code, tables, furigana and a shared front show on every platform', async () => {
  await drawn([ROOTS, BAD])
  await onEachPlatform(async ({ person }) => {
    const ana = person('Ana')
    await ana.hasDeck([
      { front: 'Solve $ax^2+bx+c=0$ for $5 or $6', back: `$${ROOTS}$, not \\(${BAD}\\)` },
      { front: 'Code', back: `\`\`\`py\n${CODE}\n\`\`\`\n| n | square |\n| --- | --- |\n| 12 | 144 |` },
      { front: '日本[にほん]', back: 'Japan' },
      { front: 'Bank', back: 'bench' },
      { front: 'Bank', back: 'place for money' },
    ])
    await ana.says('/review')
    expect(ana.sees()).toContain('Solve ax² + bx + c = 0 for $5 or $6')
    await ana.taps('Show answer')
    expect(ana.sees()).toContain(`→ ①, not \\(${BAD}\\)`)
    expect(ana.messages().flatMap(({ attachments }) => attachments)).toMatchObject([{ name: 'formulas.png' }])
    await ana.taps('Easy')
    await ana.taps('Show answer')
    expect(ana.sees()).toContain(CODE)
    expect(ana.sees()).toContain('n   square\n--  ------\n12  144')
    expect(ana.sees()).not.toContain('```')
    await ana.taps('Easy')
    expect(ana.sees()).toMatch(/^日本$/m)
    await ana.taps('Show answer')
    expect(ana.sees()).toContain('日本(にほん)')
    await ana.taps('Easy')
    expect(ana.sees()).not.toContain('money')
    await ana.taps('Show answer')
    expect(ana.sees()).toContain('→ bench\nAlso: place for money')
  })
})

test('typed code and formulas keep their source, and a formula is chosen or typed as it shows', async () => {
  const world = await startWorld()
  const ana = world.person('Ana')
  await ana.says('/add Loop - ```js\nfor (;;) {\n  a - b\n}\n```')
  await ana.says('/add $a - b$ - difference')
  expect(await world.db.selectFrom('notes').select(['front', 'back']).orderBy('id').execute()).toEqual([
    { front: 'Loop', back: '```js\nfor (;;) {\n  a - b\n}\n```' },
    { front: '$a - b$', back: 'difference' },
  ])

  const backs = [raw`$\pi r^2$`, raw`$2\pi r$`, '$a^2$', '$a - b$']
  const notes = backs.map((back, at) => ({ front: `Shape ${at}`, back }))
  await ana.hasDeck(notes, { name: 'Areas', style: 'choice' })
  await ana.says('/review Areas')
  await ana.taps('πr²')
  expect(ana.sees()).toContain('✅ Shape 0 — πr²')
  await ana.hasDeck(notes.slice(3), { name: 'Typed', style: 'typed' })
  await ana.says('/review Typed')
  await ana.says('a - b')
  expect(ana.sees()).toContain('✅ Shape 3 — a − b')
})

test('an occlusion is asked with its masks drawn, and answered with that one lifted', async () => {
  const near = (colour: number[]) => colour.map((value) => expect.closeTo(value, -1.7))
  const [BLUE, ASKED, COVERED] = [near([0, 0, 255, 255]), near([255, 142, 142, 255]), near([255, 235, 162, 255])]
  const files = { 'a.png': picture('blue', 200) }
  const Occlusion = [
    '{{c1::image-occlusion:rect:left=0:top=0:width=.3:height=1:oi=1}}',
    '{{c2::image-occlusion:ellipse:left=.7:top=.2:rx=.15:ry=.3:oi=1}}',
  ].join('<br>')
  const own = await sketchPackage({
    cloze: true,
    ordinals: [0, 1],
    notes: [{ Occlusion, Image: '<img src="a.png">', Header: 'Name it', Extra: 'See p. 3' }],
    files,
  })
  const ana = (await startWorld()).person('Ana')
  await ana.sends({ name: 'masks.apkg', bytes: own })
  await ana.taps('Save')
  await ana.says('/review')
  const shown = () => coloursOf(ana.latest().attachments.at(-1)?.bytes, 0.15, 0.5, 0.85)
  expect(await shown()).toEqual([ASKED, BLUE, COVERED])
  await ana.taps('Show answer')
  expect(await shown()).toEqual([BLUE, BLUE, COVERED])
  expect(ana.messages().flatMap(({ attachments }) => attachments)).toHaveLength(1)
  expect(ana.sees()).toMatch(/Name it.*See p. 3/s)

  const mask =
    '<svg xmlns="http://www.w3.org/2000/svg" width="10" height="10"><rect width="3" height="10" fill="#ff8e8e"/></svg>'
  const note = (name: string) => ({
    Header: name,
    Image: '<img src="a.png">',
    'Question Mask': `<img src="${name}.svg">`,
  })
  const addOn = await read(
    await sketchPackage({ notes: [note('q'), note('gone')], files: { ...files, 'q.svg': Buffer.from(mask) } }),
  )
  expect(await coloursOf(addOn.media?.find(({ masked }) => masked)?.bytes, 0.15, 0.85)).toEqual([ASKED, BLUE])
  expect(addOn.skipped.map(({ text, reason }) => `${text} ${reason}`)).toEqual([
    'gone missing-media',
    'gone.svg missing-media',
  ])
})
