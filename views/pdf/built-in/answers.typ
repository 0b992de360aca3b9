// The parts of a record: answers, passages, sections and tables.

#import "line-breaks.typ": with-breaks
#import "look.typ": end-side, hairline, muted, picture, ruled-table, start-side, width-of
#import "markup.typ": markup

#let right-to-left-letter = "[\\p{L}&&[\\p{Arabic}\\p{Hebrew}\\p{Syriac}\\p{Thaana}\\p{Nko}]]"
#let has-right-to-left = regex(right-to-left-letter)
#let begins-right-to-left = regex("^\\P{L}*" + right-to-left-letter)

// A text in parts, each with the lines that have one direction. An empty line goes with the one before it.
#let runs-of(words) = {
  if not words.contains(has-right-to-left) { return ((direction: ltr, lines: (words,)),) }
  let runs = ()
  for line in words.split("\n") {
    let own = if line.contains(begins-right-to-left) { rtl } else { ltr }
    if runs.len() == 0 or (own != runs.last().direction and line.trim() != "") { runs.push((direction: own, lines: ())) }
    runs.last().lines.push(line)
  }
  runs
}

// An answer has its own direction, and still stands by its label.
#let in-own-direction(words) = context for run in runs-of(words.replace("\t", "    ")) {
  let body = run.lines.join("\n")
  if run.direction == text.dir { body } else {
    block(spacing: 0.65em, { set text(dir: run.direction); align(start, body) })
  }
}

#let file-entry(file, drawn, words) = block(breakable: false, spacing: 7pt, {
  if file.picture != none {
    let (alt, widest, tallest) = if drawn { (words.signature, 8cm, 2.8cm) } else { (file.name, 12cm, 9cm) }
    block(below: 6pt, layout(room => {
      picture(file.picture, alt, width-of(file.picture, calc.min(widest, room.width), tallest))
    }))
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
      block(width: 100%, above: 0pt, below: 1em, in-own-direction(line))
    }
  }
}

// A short answer is never parted by the end of a page.
#let is-brief(answer) = {
  let length-with-breaks(line) = line.len() + 80 * line.split("\n").len()
  answer.lines.len() < 10 and answer.lines.map(length-with-breaks).sum(default: 0) < 800
}

#let hint-of(entry) = if entry.hint != "" { linebreak() + text(size: 8pt, style: "italic", entry.hint) }

#let labelled(answer, words) = with-breaks({
  block(sticky: true, below: 5.5pt, text(size: 9pt, fill: muted, answer.label + hint-of(answer)))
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
      context grid(columns: widths, inset: ((end-side()): 10pt), ..line.map(answer => labelled(answer, words))),
    )
  } else if part.kind == "passage" {
    block(width: 100%, spacing: 12pt, with-breaks(markup(part.markup, level)))
  } else if part.kind == "section" {
    let body = heading(level: level, part.label) + parts(part.parts, words, level: level + 1)
    if level == 1 or level > 5 { body } else {
      context block(spacing: 12pt, inset: ((start-side()): 12pt), width: 100%, body)
    }
    // What follows has no heading of its own, and must not seem to stand under this one.
    if level == 1 and next.any(other => other.kind in ("answer", "passage")) {
      block(above: 18pt, below: 12pt, sticky: true, std.line(length: 100%, stroke: 1pt + muted))
    }
  } else {
    let cell(list) = if list.len() == 1 and list.first().kind == "answer" {
      with-breaks(value(list.first(), words))
    } else { parts(list, words, level: level + 1) }
    let has-long-heads = part.rows.any(row => row.label.len() > 24 or row.hint != "")
    let row-head(row) = text(fill: muted, if has-long-heads { with-breaks(row.label + hint-of(row)) } else { row.label })
    if part.label != "" { heading(level: level, part.label) }
    block(below: 12pt, ruled-table(
      (if has-long-heads { 1.5fr } else { auto },) + part.headers.map(_ => 1fr),
      ([],) + part.headers.map(header => strong(with-breaks(header))),
      part.rows.map(row => (row-head(row),) + row.cells.map(cell)).flatten(),
    ))
  }
}
