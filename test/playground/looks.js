// How the playground's tokens look to a visitor, from the styles that the browser has computed.

/** For each element, its text's colour (`ink`) and its background (`paper`) as sRGB, and the shape of its edge. */
export const looksOf = (page, selector) =>
  page.$$eval(selector, (elements) => {
    const canvas = new OffscreenCanvas(1, 1).getContext('2d')
    const pane = getComputedStyle(document.querySelector('.pane')).backgroundColor
    const onPane = (colour) => {
      for (const layer of [pane, colour]) {
        canvas.fillStyle = layer
        canvas.fillRect(0, 0, 1, 1)
      }
      return Array.from(canvas.getImageData(0, 0, 1, 1).data).slice(0, 3)
    }
    return elements.map((element) => {
      const { color, backgroundColor, boxShadow } = getComputedStyle(element)
      const edge = boxShadow.replace(/^\w+\(.*\)/, '')
      return { type: element.textContent, ink: onPane(color), paper: onPane(backgroundColor), edge }
    })
  })

/** Of 441, from black to white. */
const LEAST_DISTANCE = 50
const isNear = (a, b) => Math.hypot(...a.map((channel, i) => channel - b[i])) < LEAST_DISTANCE

export const alikeLooks = (looks) =>
  looks.flatMap((a, i) =>
    looks
      .slice(0, i)
      .filter((b) => a.edge === b.edge && isNear(a.ink, b.ink) && isNear(a.paper, b.paper))
      .map((b) => `${b.type} and ${a.type}`),
  )

// Luminance and contrast are those of WCAG 2, whose level AA asks for this ratio.
const LEAST_CONTRAST = 4.5

function luminance(colour) {
  const linear = (value) => (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4)
  const [red, green, blue] = colour.map((channel) => linear(channel / 255))
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue
}

export const unreadableLooks = (looks) =>
  looks.filter(({ ink, paper }) => {
    const both = [ink, paper].map((colour) => luminance(colour) + 0.05)
    return Math.max(...both) / Math.min(...both) < LEAST_CONTRAST
  })
