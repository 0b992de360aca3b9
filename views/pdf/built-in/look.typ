// What the form's texts and the answers have in common.

#let muted = rgb("#565c6b")
#let hairline = 0.5pt + rgb("#c5c9d3")
#let tint = rgb("#f1f3f7")

// The sides at which the document's lines begin and end. Both need a context.
#let start-side() = if text.dir == rtl { "right" } else { "left" }
#let end-side() = if text.dir == rtl { "left" } else { "right" }

// As large as its pixels allow, within `widest` and `tallest`.
#let width-of(source, widest, tallest) = {
  calc.min(source.width * 0.75pt, widest, tallest * source.width / source.height)
}

#let picture(source, alt, width) = {
  let drawn = image(source.path, width: width, alt: alt)
  if alt == none { pdf.artifact(drawn) } else { drawn }
}

#let ruled-table(columns, head, cells) = table(
  columns: columns,
  inset: (x: 5pt, y: 5pt),
  stroke: (x: none, y: hairline),
  fill: (_, row) => if row == 0 and head.len() > 0 { tint },
  ..if head.len() > 0 { (table.header(..head),) },
  ..cells,
)
