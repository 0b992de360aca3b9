// The built-in look of a PDF. Every template can import this file as "/_built-in.typ".

#let muted = rgb("#565c6b")
#let hairline = 0.5pt + rgb("#c5c9d3")
#let tint = rgb("#f1f3f7")

// The first is part of Typst. The others are preferred for their scripts where the machine or the site has them.
#let usual-fonts = ("Libertinus Serif",) + (
  "Arabic", "Devanagari", "Bengali", "Tamil", "Thai", "Armenian", "Georgian", "Ethiopic",
).map(script => "Noto Sans " + script) + ("Noto Naskh Arabic", "DejaVu Sans")

// As large as its pixels allow, within `widest` and `tallest`.
#let width-of(source, widest, tallest) = calc.min(source.width * 0.75pt, widest, tallest * source.width / source.height)

#let picture(source, alt, width) = {
  let drawn = image(source.path, width: width, alt: alt)
  if alt == none { pdf.artifact(drawn) } else { drawn }
}

// Making a pattern is slow, so each is made once. Scripts with no spaces are left out, since Typst knows where their lines
// may break.
#let letter = "[^ \t\r\n\p{Han}\p{Hiragana}\p{Katakana}\p{Thai}\p{Lao}\p{Khmer}\p{Myanmar}]"
#let long-words = (32, 16, 10, 6, 4).map(least => (least: least, pattern: regex(letter + "{" + str(least) + ",}")))
#let up-to-a-sign = regex("[^\u{a0}\u{202f}@./_-]+.?|.")
#let begins-right-to-left = regex("^\\P{L}*[\\p{Arabic}\\p{Hebrew}]")
#let blanks = regex("[ \t\r\n]+")

// A word that is wider than `room` would run over its neighbour or off the page. It is set in pieces between which a
// line may break: at its signs where that is enough, and otherwise anywhere.
#let within(room, body) = {
  let in-pieces(word) = word.matches(up-to-a-sign).map(piece => {
    if measure(piece.text).width <= room { box(piece.text) } else {
      piece.text.clusters().chunks(3).map(chunk => box(chunk.join())).join()
    }
  }).join()
  // No letter is much wider than it is high, so a shorter word need not be measured.
  let suspect = long-words.find(words => words.least == 4 or words.least * 1.1 * text.size <= room)
  show suspect.pattern: word => context {
    if measure(word).width <= room { word } else { in-pieces(word.text) }
  }
  body
}

#let with-breaks(body) = layout(room => within(room.width, body))

#let is-tag(node, ..tags) = type(node) == dictionary and node.tag in tags.pos()

#let plain-text(node) = if type(node) == str { node } else { node.children.map(plain-text).join("", default: "") }

#let ruled-table(columns, head, cells) = table(
  columns: columns,
  inset: (x: 5pt, y: 5pt),
  stroke: (x: none, y: hairline),
  fill: (_, row) => if row == 0 and head.len() > 0 { tint },
  ..if head.len() > 0 { (table.header(..head),) },
  ..cells,
)

// The texts of the form. `level` is that of the headings around them.
#let markup(node, level) = {
  if type(node) == str {
    let words = node.split(blanks)
    // A space of Typst's own vanishes at the start of a line, as one in HTML does.
    return words.map(word => if word == "" { [] } else { [#word] }).join([ ])
  }
  let inside(parent) = { for child in parent.children { markup(child, level) } }
  let tag = node.tag
  if tag in ("ul", "ol") {
    let items = node.children.filter(child => plain-text(child).trim() != "" or is-tag(child, "li"))
    let bodies = items.map(item => if is-tag(item, "li") { inside(item) } else { markup(item, level) })
    if tag == "ul" { return list(..bodies) }
    let step = if "reversed" in node { -1 } else { 1 }
    let number = node.at("start", default: if step < 0 { items.len() } else { 1 }) - step
    enum(numbering: node.at("type", default: "1") + ".", ..for (item, body) in items.zip(bodies) {
      number = if is-tag(item, "li") and "value" in item { item.value } else { number + step }
      (enum.item(calc.max(0, number), body),)
    })
  } else if tag == "table" {
    let rows = node.children.map(child => if is-tag(child, "thead", "tbody") { child.children } else { (child,) }).sum(default: ())
    let grid = rows.filter(row => is-tag(row, "tr")).map(row => row.children.filter(cell => is-tag(cell, "th", "td")))
    let span(cell) = cell.at("colspan", default: 1)
    let count = calc.max(1, ..grid.map(row => row.map(span).sum(default: 0)))
    // Each cell is given its place, since a row may be short, or begin below a cell that spans several.
    let (taken, placed) = ((:), ())
    for (y, row) in grid.enumerate() {
      let x = 0
      for cell in row {
        let down = calc.min(cell.at("rowspan", default: 1), grid.len() - y)
        while range(span(cell)).any(dx => str(x + dx) + " " + str(y) in taken) { x += 1 }
        for dx in range(span(cell)) { for dy in range(down) { taken.insert(str(x + dx) + " " + str(y + dy), true) } }
        let body = if cell.tag == "th" { strong(inside(cell)) } else { inside(cell) }
        let side = (right: right, center: center).at(cell.at("align", default: ""), default: start)
        placed.push(table.cell(x: x, y: y, colspan: span(cell), rowspan: down, align: side, body))
        x += span(cell)
        count = calc.max(count, x)
      }
    }
    let first = grid.at(0, default: ())
    let heads = if first.all(cell => cell.tag == "th" and "rowspan" not in cell) { first.len() } else { 0 }
    // A caption, or words that stand outside any cell.
    for other in rows.filter(row => not is-tag(row, "tr")) { markup(other, level) }
    layout(room => within(room.width / count, ruled-table(count, placed.slice(0, heads), placed.slice(heads))))
  } else if tag == "img" {
    let alt = if node.alt.trim() != "" { node.alt }
    let source = node.at("picture", default: none)
    if source != none {
      let widest = calc.min(13cm, node.at("width", default: 9999) * 0.75pt)
      box(picture(source, alt, width-of(source, widest, 8cm)))
    } else if alt != none { text(fill: muted)[\[#alt\] ] }
  } else if tag == "a" {
    let href = node.at("href", default: none)
    if href == none { inside(node) } else { link(href, underline(inside(node))) }
  } else if tag == "pre" {
    block(fill: tint, inset: 6pt, width: 100%, raw(plain-text(node).trim("\n"), block: true))
  } else if tag in ("h1", "h2", "h3", "h4", "h5", "h6") {
    heading(level: level + calc.max(0, int(tag.slice(1)) - 2), inside(node))
  } else if tag == "br" { linebreak() } else if tag == "hr" { line(length: 100%, stroke: hairline) } else {
    let wrappers = (
      strong: strong, em: emph, u: underline, del: strike, sub: sub, sup: super,
      code: text.with(font: "DejaVu Sans Mono", size: 0.82em),
      blockquote: block.with(stroke: (left: hairline), inset: (left: 10pt, y: 2pt)),
      dt: body => block(sticky: true, below: 0.65em, strong(body)),
      dd: block.with(above: 0.65em, inset: (left: 12pt)),
    )
    wrappers.at(tag, default: body => parbreak() + body + parbreak())(inside(node))
  }
}

#let file-entry(file, drawn, words) = block(breakable: false, spacing: 7pt, {
  if file.picture != none {
    let (alt, widest, tallest) = if drawn { (words.signature, 8cm, 2.8cm) } else { (file.name, 12cm, 9cm) }
    block(below: 6pt, layout(room => picture(file.picture, alt, width-of(file.picture, calc.min(widest, room.width), tallest))))
  }
  if not drawn or file.picture == none {
    file.name
    text(fill: muted)[ (#if file.size == none { words.file_missing } else { file.size })]
    if file.sha256 != none {
      linebreak()
      text(fill: muted, size: 7pt, font: "DejaVu Sans Mono", "SHA-256 " + file.sha256)
    }
  }
})

#let value(answer, words) = {
  if answer.files.len() > 0 {
    for file in answer.files { file-entry(file, answer.drawn, words) }
  } else if answer.lines.len() == 0 {
    text(fill: muted, style: "italic", words.no_answer)
  } else {
    for line in answer.lines {
      let is-right-to-left = line.contains(begins-right-to-left)
      block(width: 100%, above: 0pt, below: 1em, text(dir: if is-right-to-left { rtl } else { auto }, line.replace("\t", "    ")))
    }
  }
}

// A short answer is never parted by the end of a page.
#let is-brief(answer) = answer.lines.len() < 10 and answer.lines.map(line => line.len() + 80 * line.split("\n").len()).sum(default: 0) < 800

#let labelled(answer, words) = with-breaks({
  block(sticky: true, below: 5.5pt, text(size: 9pt, fill: muted, answer.label))
  value(answer, words)
})

// Neighbours share a line as they did in the form, as long as their widths add up to twelve.
#let in-lines(list) = list.fold((), (lines, part) => {
  if lines.len() > 0 and lines.last().map(other => other.width).sum() + part.width <= 12 {
    lines.last().push(part)
    lines
  } else { lines + ((part,),) }
})

#let with-next(list) = list.enumerate().map(((index, entry)) => (entry, list.at(index + 1, default: ())))

#let parts(list, words, level: 1) = for (line, next) in with-next(in-lines(list)) {
  let part = line.first()
  if part.kind == "answer" {
    let rest = 12 - line.map(answer => answer.width).sum()
    let widths = line.map(answer => answer.width * 1fr)
    widths.last() += rest * 1fr
    let is-whole = line.all(answer => answer.files.len() < 2 and is-brief(answer))
    block(
      width: 100%, spacing: 7pt, inset: (bottom: 6pt), stroke: (bottom: hairline),
      breakable: not is-whole,
      // A signature should not stand alone on a page, apart from what it signs.
      sticky: is-whole and next.any(other => other.at("drawn", default: false)),
      grid(columns: widths, ..line.map(answer => grid.cell(inset: (right: 10pt), labelled(answer, words)))),
    )
  } else if part.kind == "passage" {
    block(width: 100%, spacing: 12pt, with-breaks({ for node in part.markup { markup(node, level) } }))
  } else if part.kind == "section" {
    let body = heading(level: level, part.label) + parts(part.parts, words, level: level + 1)
    if level == 1 or level > 5 { body } else { block(spacing: 12pt, inset: (left: 12pt), width: 100%, body) }
    // What follows has no heading of its own, and must not seem to stand under this one.
    if level == 1 and next.any(other => other.kind in ("answer", "passage")) {
      block(above: 18pt, below: 12pt, sticky: true, std.line(length: 100%, stroke: 1pt + muted))
    }
  } else {
    let cell(list) = if list.len() == 1 and list.first().kind == "answer" { with-breaks(value(list.first(), words)) } else {
      parts(list, words, level: level + 1)
    }
    let has-long-heads = part.rows.any(row => row.label.len() > 24)
    if part.label != "" { heading(level: level, part.label) }
    block(below: 12pt, ruled-table(
      (if has-long-heads { 1.5fr } else { auto },) + part.headers.map(_ => 1fr),
      ([],) + part.headers.map(header => strong(with-breaks(header))),
      part.rows.map(row => (text(fill: muted, if has-long-heads { with-breaks(row.label) } else { row.label }),) + row.cells.map(cell)).flatten(),
    ))
  }
}

// The whole document. `before` and `after` stand around the answers.
#let record(data, accent: rgb("#1f2f5c"), font: (), before: none, after: none) = {
  let name = (data.title, data.reference).filter(part => part != none).join(" · ")
  set document(title: name)
  set text(font: (font,).flatten() + usual-fonts, size: 11pt, lang: data.language, fill: rgb("#14161a"))
  set page(paper: data.paper, margin: (x: 2.1cm, top: 2cm, bottom: 2.4cm), footer: context {
    let numbers = data.words.page.replace("{page}", str(here().page())).replace("{pages}", str(counter(page).final().first()))
    let short(words) = if words.clusters().len() > 70 { words.clusters().slice(0, 70).join() + "…" } else { words }
    set text(size: 8.5pt, fill: muted)
    grid(columns: (1fr, auto), gutter: 1em, (short(data.title), data.reference).filter(part => part != none).join(" · "), numbers)
  })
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
    align: (horizon, horizon + right),
    {
      title(data.title)
      block(above: 11pt, {
        if data.reference != none [#data.words.reference #strong(data.reference)#h(1.2em)]
        text(fill: muted, data.time)
      })
    },
    if data.logo != none {
      let width = calc.min(5cm, 1.6cm * data.logo.width / data.logo.height)
      pdf.artifact(image(data.logo.path, width: width))
    },
  )
  block(above: 12pt, below: 14pt, line(length: 100%, stroke: 1pt + accent))
  for note in data.notes { block(width: 100%, fill: rgb("#fff6d9"), inset: 8pt, text(size: 10pt, note)) }
  before
  parts(data.parts, data.words)
  after
}
