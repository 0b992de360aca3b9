// The texts of the form. A node is a string, or an element with a `tag` and `children`.

#import "line-breaks.typ": within
#import "look.typ": hairline, muted, picture, ruled-table, start-side, tint, width-of

#let blanks = regex("[ \t\r\n]+")

#let is-tag(node, ..tags) = type(node) == dictionary and node.tag in tags.pos()

#let plain-text(node) = if type(node) == str { node } else { node.children.map(plain-text).join("", default: "") }

// A space of Typst's own vanishes at the start of a line, as one in HTML does.
#let running-text(words) = words.split(blanks).map(word => if word == "" { [] } else { [#word] }).join([ ])

// In the functions that follow, `draw` sets a list of nodes.

#let item-list(node, draw) = {
  let items = node.children.filter(child => plain-text(child).trim() != "" or is-tag(child, "li"))
  let bodies = items.map(item => draw(if is-tag(item, "li") { item.children } else { (item,) }))
  if node.tag == "ul" { return list(..bodies) }
  let step = if "reversed" in node { -1 } else { 1 }
  let number = node.at("start", default: if step < 0 { items.len() } else { 1 }) - step
  enum(numbering: node.at("type", default: "1") + ".", ..for (item, body) in items.zip(bodies) {
    number = if is-tag(item, "li") and "value" in item { item.value } else { number + step }
    (enum.item(calc.max(0, number), body),)
  })
}

// Each cell is given its place, since a row may be short, or begin below a cell that spans several.
#let placed-cells(rows, draw) = {
  let (taken, placed) = ((:), ())
  let place-name(x, y) = str(x) + " " + str(y)
  for (y, row) in rows.enumerate() {
    let x = 0
    for cell in row {
      let across = cell.at("colspan", default: 1)
      let down = calc.min(cell.at("rowspan", default: 1), rows.len() - y)
      while range(across).any(dx => place-name(x + dx, y) in taken) { x += 1 }
      for dx in range(across) {
        for dy in range(down) { taken.insert(place-name(x + dx, y + dy), true) }
      }
      let body = if cell.tag == "th" { strong(draw(cell.children)) } else { draw(cell.children) }
      let side = (right: right, center: center).at(cell.at("align", default: ""), default: start)
      placed.push(table.cell(x: x, y: y, colspan: across, rowspan: down, align: side, body))
      x += across
    }
  }
  placed
}

#let text-table(node, draw) = {
  let unwrapped(child) = if is-tag(child, "thead", "tbody") { child.children } else { child }
  let children = node.children.map(unwrapped).flatten()
  let rows = children.filter(row => is-tag(row, "tr")).map(row => row.children.filter(cell => is-tag(cell, "th", "td")))
  let cells = placed-cells(rows, draw)
  let columns = calc.max(1, ..cells.map(cell => cell.x + cell.colspan))
  let first = rows.at(0, default: ())
  let heads = if first.all(cell => cell.tag == "th" and "rowspan" not in cell) { first.len() } else { 0 }
  // A caption, or words that stand outside any cell.
  draw(children.filter(child => not is-tag(child, "tr")))
  layout(room => within(room.width / columns, ruled-table(columns, cells.slice(0, heads), cells.slice(heads))))
}

#let text-picture(node) = {
  let alt = if node.alt.trim() != "" { node.alt }
  let source = node.at("picture", default: none)
  if source != none {
    let widest = calc.min(13cm, node.at("width", default: 9999) * 0.75pt)
    box(picture(source, alt, width-of(source, widest, 8cm)))
  } else if alt != none { text(fill: muted)[\[#alt\] ] }
}

#let wrappers = (
  strong: strong, em: emph, u: underline, del: strike, sub: sub, sup: super,
  code: text.with(font: "DejaVu Sans Mono", size: 0.82em),
  blockquote: body => context block(stroke: ((start-side()): hairline), inset: ((start-side()): 10pt, y: 2pt), body),
  dt: body => block(sticky: true, below: 0.65em, strong(body)),
  dd: body => context block(above: 0.65em, inset: ((start-side()): 12pt), body),
)

// `level` is that of the headings around the text.
#let markup(nodes, level) = for node in nodes {
  let draw(children) = markup(children, level)
  if type(node) == str {
    running-text(node)
  } else if is-tag(node, "ul", "ol") {
    item-list(node, draw)
  } else if node.tag == "table" {
    text-table(node, draw)
  } else if node.tag == "img" {
    text-picture(node)
  } else if node.tag == "a" {
    let href = node.at("href", default: none)
    if href == none { draw(node.children) } else { link(href, underline(draw(node.children))) }
  } else if node.tag == "pre" {
    block(fill: tint, inset: 6pt, width: 100%, raw(plain-text(node).trim("\n"), block: true))
  } else if is-tag(node, "h1", "h2", "h3", "h4", "h5", "h6") {
    heading(level: level + calc.max(0, int(node.tag.slice(1)) - 2), draw(node.children))
  } else if node.tag == "br" {
    linebreak()
  } else if node.tag == "hr" {
    line(length: 100%, stroke: hairline)
  } else {
    let wrap = wrappers.at(node.tag, default: body => parbreak() + body + parbreak())
    wrap(draw(node.children))
  }
}
