// The built-in look of a PDF. Every template can import `record` from this file, as "/_built-in.typ".

#import "/_built-in/answers.typ": parts
#import "/_built-in/line-breaks.typ": with-breaks, within
#import "/_built-in/look.typ": muted, picture

// The first is part of Typst. The others are preferred for their scripts where the machine or the site has them.
#let usual-fonts = ("Libertinus Serif",) + (
  "Arabic", "Devanagari", "Bengali", "Tamil", "Thai", "Armenian", "Georgian", "Ethiopic",
).map(script => "Noto Sans " + script) + ("Noto Naskh Arabic", "DejaVu Sans")

#let with-reference(name, reference) = (name, reference).filter(part => part != none).join(" · ")

// Among Arabic words, the two halves of a reference that begins with digits would change places.
#let shown-reference(data) = if data.reference != none { box(text(dir: ltr, data.reference)) }

#let footer(data) = context {
  let (current, total) = (here().page(), counter(page).final().first())
  let numbers = data.words.page.replace("{page}", str(current)).replace("{pages}", str(total))
  let letters = data.title.clusters()
  let short-title = if letters.len() > 70 { letters.slice(0, 70).join() + "…" } else { data.title }
  set text(size: 8.5pt, fill: muted)
  grid(columns: (1fr, auto), gutter: 1em, with-reference(short-title, shown-reference(data)), numbers)
}

// The whole document. `before` and `after` stand around the answers.
#let record(data, accent: rgb("#1f2f5c"), font: (), before: none, after: none) = {
  set document(title: with-reference(data.title, data.reference))
  set text(font: (font,).flatten() + usual-fonts, size: 11pt, lang: data.language, fill: rgb("#14161a"))
  set text(dir: if data.direction == "rtl" { rtl } else { ltr })
  set page(paper: data.paper, margin: (x: 2.1cm, top: 2cm, bottom: 2.4cm), footer: footer(data))
  show title: set text(size: 20pt, fill: accent)
  show title: with-breaks
  show heading: it => context within(page.width - 6cm, it)
  show heading: set text(size: 11pt, fill: accent)
  show heading: set block(above: 16pt, below: 9pt)
  show heading.where(level: 1): set text(size: 14pt)
  show heading.where(level: 1): set block(above: 22pt, below: 11pt)
  show heading.where(level: 2): set text(size: 12pt)

  grid(
    columns: (1fr, auto),
    column-gutter: if data.logo == none { 0pt } else { 18pt },
    align: (horizon, horizon + end),
    {
      title(data.title)
      block(above: 11pt, {
        if data.reference != none [#data.words.reference #strong(shown-reference(data))#h(1.2em)]
        text(fill: muted, data.time)
      })
    },
    if data.logo != none {
      let width = calc.min(5cm, 1.6cm * data.logo.width / data.logo.height)
      picture(data.logo, none, width)
    },
  )
  block(above: 12pt, below: 14pt, line(length: 100%, stroke: 1pt + accent))
  for note in data.notes { block(width: 100%, fill: rgb("#fff6d9"), inset: 8pt, text(size: 10pt, note)) }
  before
  parts(data.parts, data.words)
  after
}
