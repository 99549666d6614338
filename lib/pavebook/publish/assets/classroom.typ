// Sheets, keys and feedback. It follows page.typ. Plain text arrives as strings, and Markdown as content.
#let small(body) = text(font: sans, size: 8pt, fill: luma(75), body)

#let masthead(title, facts) = {
  heading(level: 1, title)
  let facts = facts.filter(((_, value)) => value != "")
  if facts != () {
    block(width: 100%, inset: (y: 6pt), stroke: (y: hairline), grid(
      columns: (auto, 1fr), column-gutter: 1.2em, row-gutter: 0.7em, align: horizon,
      ..facts.map(((name, value)) => (small(name), value)).flatten(),
    ))
  }
}

#let problem(title, points, body) = {
  heading(level: 2, [#title #h(1fr) #small(points)])
  if body != [] { block(sticky: true, width: 100%, body) }
}

#let prompt(label, points, body) = grid(
  columns: (if label == "" { 0mm } else { 8mm }, 1fr, if points == "" { 0mm } else { 19mm }),
  strong(label), body, align(right, small(points)),
)

// A part never leaves its room or its answer line.
#let asked(label, points, name, wanted, room, body) = block(breakable: false, width: 100%, above: 1.3em, {
  prompt(label, points, body)
  v(room)
  align(right)[*Answer #name* #small("(" + wanted + ")") #box(width: 62mm, stroke: (bottom: 0.5pt), height: 1em)]
})

#let solved(label, points, body) = block(sticky: true, width: 100%, above: 1.3em, prompt(label, points, body))

#let verdict(colour, rows) = block(
  breakable: false, width: 100%, inset: 7pt, fill: colour.lighten(92%), stroke: (left: 2pt + colour),
  {
    show math.equation: set text(top-edge: "bounds", bottom-edge: "bounds")
    grid(columns: (23mm, 1fr), row-gutter: 0.7em, ..rows.map(((name, value)) => (small(name), value)).flatten())
  },
)
#let good = rgb("#1e7a4a")
#let middling = rgb("#a85d00")
#let bad = rgb("#b3261e")

