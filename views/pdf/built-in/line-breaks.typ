// Making a pattern is slow, so each is made once. Scripts with no spaces are left out, since Typst knows where their
// lines may break.
#let letter = "[^ \t\r\n\p{Han}\p{Hiragana}\p{Katakana}\p{Thai}\p{Lao}\p{Khmer}\p{Myanmar}]"
#let long-words = (32, 16, 10, 6, 4).map(least => (least: least, pattern: regex(letter + "{" + str(least) + ",}")))
#let up-to-a-sign = regex("[^\u{a0}\u{202f}@./_-]+.?|.")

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
