// Draws what faithful/to_typst.py writes. Nothing here clips: what does not fit is broken over lines, or is an error.
#let room = 165mm // for a formula whose place is not measured
#let hairline = 0.4pt + luma(175)
#let monospace = ("DejaVu Sans Mono", "Noto Sans CJK JP", "DejaVu Sans", "Noto Emoji")
#let smallest = 0.65 // the most that a formula which cannot be broken is shrunk

#let lost(place, what) = [#metadata(place + ": " + what)<lost>]
#let rules(body) = {
  set text(font: ("Libertinus Serif", "Noto Sans CJK JP", "DejaVu Sans", "Noto Emoji"))
  show heading.where(level: 5).or(heading.where(level: 6)): set text(size: 9pt, fill: luma(30))
  body
  context {
    let all = query(<lost>).map(found => found.value).dedup()
    if all != () { panic(all.map(problem => "<<" + problem + ">>").join()) }
  }
}

// ---- Text

// A word longer than a line may break anywhere.
#let breakable(words) = {
  show regex("[!-~]{25,}"): long => long.text.clusters().chunks(8).map(part => box(part.join())).join()
  words
}
#let mono(body) = text(font: monospace, size: 0.8em, ligatures: false, body)
#let sup(body) = box(move(dy: -0.36em, text(size: 0.72em, body))) // Typst's own does not rise again when nested
#let sub(body) = box(move(dy: 0.18em, text(size: 0.72em, body)))
#let q(body) = [“#body”]
#let dd(body) = pad(left: 1.5em, body)
#let summary(body) = block(sticky: true, [#text(font: "DejaVu Sans", size: 0.8em, "▾") #emph(body)])
#let blockquote(body) = block(width: 100%, inset: (left: 10pt, y: 3pt), stroke: (left: 2.5pt + luma(210)), body)
#let panel(body, fill, stroke) = block(width: 100%, inset: 7pt, fill: fill, stroke: stroke, body)
// A box whose size says something. Only one that holds prose, and so has no `place`, may be narrowed to fit.
#let bar(body, fill, stroke, width, height, indent, inset, inline, place) = {
  let drawn(width) = if inline {
    let outset = if inset == 0pt { 0pt } else { (y: 3pt) } // so that its text stays on the line
    box(width: indent)
    box(width: width, height: if height == 0pt { auto } else { height }, fill: fill, stroke: stroke, outset: outset, body)
  } else {
    grid(columns: (indent, width, 1fr), block(height: height), grid.cell(fill: fill, stroke: stroke, inset: inset, body))
  }
  let within(available) = if type(width) != length or type(indent) != length { drawn(width) } else {
    let most = available - indent.to-absolute()
    if place != none and (width.to-absolute() > most + 1pt or height.to-absolute() > 225mm) {
      lost(place, "a bar is too large for its place; make it smaller, or give its width in %")
    }
    drawn(calc.min(width.to-absolute(), most))
  }
  if inline { context within(room) } else { block(spacing: 0.5em, layout(space => within(space.width))) }
}
#let faint(body, opacity) = context text(fill: text.fill.transparentize(100% - opacity * 100%), [#body])
#let marked(body, fill, stroke) = highlight(fill: fill, stroke: stroke, extent: 0.5pt, {
  show math.equation: it => box(fill: fill, outset: (y: 2pt), it)
  body
})
#let checkbox(ticked) = text(font: "DejaVu Sans", if ticked { "☑" } else { "☐" })
#let title(body) = block(sticky: true, emph(body))
#let items(entries, loose) = pad(left: 0.6em, grid(
  columns: (auto, 1fr), column-gutter: 0.5em, row-gutter: if loose { 0.95em } else { 0.65em }, align: (right, left),
  ..entries.map(((mark, body)) => ([#mark], { set par(spacing: 0.65em) if not loose; body })).flatten(),
))

#let output(body, error: false) = block(width: 100%, inset: (x: 6pt, y: 4pt), fill: if error { rgb("#ffe8e8") }, {
  set align(left)
  set text(font: monospace, size: 7.8pt, ligatures: false)
  body
})
// A line that is too long carries on after a hook, so that it is not taken for two.
#let code(source, language) = {
  show raw.where(block: true): it => block(width: 100%, inset: 6pt, fill: luma(245), layout(space => {
    set align(left)
    for line in it.lines {
      block(above: 0.65em, below: 0.65em, if line.text.trim() == "" { hide("x") } else {
        if measure(line.body).width <= space.width { line.body } else {
          let hook = text(fill: luma(130), "↪")
          layout(_ => {
            let body = par(hanging-indent: 2em, breakable(line.body))
            let step = measure[x\ x].height - measure[x].height
            let more = int(calc.round((measure(body, width: space.width).height - measure[x].height) / step))
            if more > 30 { body } else {
              block(breakable: false, {
                for n in range(more) { place(dx: 0.6em, dy: (n + 1) * step, pdf.artifact(hook)) }
                body
              })
            }
          })
        }
      })
    }
  }))
  raw(source, block: true, lang: if language == "" { none } else { language })
}

#let picture(name, natural, width, height, most) = box(layout(space => {
  let size = measure(image(name))
  let across = calc.min(space.width, room + 10mm)
  let absolute(given) = if type(given) == ratio { given * across } else { given.to-absolute() }
  let wanted = if width != auto { absolute(width) } else if type(height) == length {
    height.to-absolute() * (size.width / size.height)
  } else if natural == auto { size.width } else { natural }
  image(name, width: calc.min(wanted, across, absolute(most), 225mm * (size.width / size.height)))
}))

// ---- Mathematics

#let styled(body, ..settings) = text(..settings, body)
#let whole(body) = box({
  set text(top-edge: "bounds", bottom-edge: "bounds")
  $display(body)$
})
#let boxed(body, stroke: 0.5pt) = box(stroke: stroke, inset: (x: 3pt), outset: (y: 3pt), whole(body)) + h(1pt)
#let shaded(body, fill) = box(fill: fill, inset: (x: 2pt), outset: (y: 3pt), whole(body))
#let width-of(body) = if body == none { 0pt } else { measure(whole(body)).width }

#let shrunk(body, available, place) = {
  let size = measure(body)
  let share = calc.min(1, available / calc.max(size.width, 1pt), 240mm / calc.max(size.height, 1pt))
  if share > 0.999 { return body }
  if share < smallest { lost(place, "a formula is too large to be read on the page, and cannot be broken; split it") }
  box(scale(share * 100%, reflow: true, box(width: size.width, body)))
}
#let in-line(chunks, place) = context for (n, chunk) in chunks.enumerate() {
  shrunk(box($#if n > 0 { box() }#chunk$), room, place)
}

// As many chunks on each line as fit. An empty box keeps the spacing of an operator that opens a line.
#let lines-of(chunks, available) = {
  if chunks == () or width-of(chunks.join()) <= available { return (chunks.join(),) }
  let lines = (chunks.first(),)
  for chunk in chunks.slice(1) {
    if width-of(lines.last() + chunk) <= available { lines.at(-1) += chunk } else { lines.push(h(1em) + box() + chunk) }
  }
  lines
}
// A long numerator, root or bracket becomes a pile of lines.
#let fold(room, chunks) = context {
  let lines = lines-of(chunks, room * 0.8)
  if lines.len() == 1 { lines.first() } else { math.vec(delim: none, align: left, gap: 0.5em, ..lines.map(math.display)) }
}

// `rows(room)` gives each row's cells, each a list of chunks, and its tag.
#let equation(columns, place, rows) = layout(space => {
  let tags = calc.max(..rows(room).map(row => if row.tag == none { 0pt } else { measure(row.tag).width + 10pt }))
  let available = calc.min(space.width, room + 10mm) - tags
  let rows = rows(available)
  let count = calc.max(..rows.map(row => row.cells.len()))
  let side(x) = columns.at(calc.rem(x, columns.len()))
  let gap(x) = if x > 0 and calc.rem(x, columns.len()) == 0 { 20pt } else if x > 0 and columns == "rcl" { 3pt } else { 0pt }
  let cell(row, x) = {
    let chunks = row.cells.at(x, default: ())
    if x > 0 and side(x) == "l" and chunks != () { chunks.at(0) = box() + chunks.at(0) }
    chunks
  }
  let widths = range(count).map(x => calc.max(..rows.map(row => width-of(cell(row, x).join()))))
  let before = range(count - 1).map(x => widths.at(x) + gap(x + 1)).sum(default: 0pt)
  let padded(body, x, width) = {
    let spare = calc.max(0pt, width - width-of(body))
    let share = (l: 0, c: 0.5, r: 1).at(side(x))
    h(spare * share) + whole(body) + h(spare * (1 - share))
  }
  let fits = before + widths.last() <= available
  let lines = ()
  for row in rows {
    // The last column is broken. If the others leave it too little room, the columns are given up.
    let aligned = fits or before < available / 2
    let parts = if aligned { lines-of(cell(row, count - 1), available - before) } else {
      lines-of(range(count).map(x => (h(gap(x)),) + cell(row, x)).flatten(), available)
    }
    for (n, part) in parts.enumerate() {
      let lead = if not aligned { none } else if n > 0 { h(before) } else {
        range(count - 1).map(x => padded(cell(row, x).join(), x, widths.at(x)) + h(gap(x + 1))).join()
      }
      let last = if fits { padded(part, count - 1, widths.last()) } else { whole(part) }
      lines.push((body: box(box() + lead + last + box()), tag: if n == parts.len() - 1 { row.tag }))
    }
  }
  let widest = calc.min(available, calc.max(..lines.map(line => measure(line.body).width)))
  let width = if space.width > 2 * room { widest + tags } else { space.width } // it is being measured
  let indent = calc.max(0pt, calc.min((width - widest) / 2, available - widest))
  block(width: width, breakable: lines.len() > 6, for line in lines {
    set align(left)
    set text(top-edge: "bounds", bottom-edge: "bounds")
    block(above: 0.7em, below: 0.7em, width: 100%, {
      h(indent) + shrunk(line.body, available, place)
      if line.tag != none { h(1fr) + box(line.tag) }
    })
  })
})

// ---- Tables

// A table that is too wide first wraps its words, then takes smaller type, and last is cut into bands of columns.
// Each band repeats the columns that name the rows.
#let tabular(cells, head, names) = if cells != () { layout(space => {
  let available = calc.min(space.width, room + 10mm)
  let count = calc.max(..cells.map(cell => cell.x + cell.across))
  let inset = 4pt
  let widths(size, of) = {
    let width(parts) = measure(text(size: size, stack(..parts))).width + 2 * inset + 0.5pt
    let found = range(count).map(x => width(cells.filter(cell => cell.x == x and cell.across == 1).map(of).flatten()))
    for cell in cells.filter(cell => cell.across > 1) {
      let lack = width(of(cell)) - found.slice(cell.x, cell.x + cell.across).sum()
      if lack > 0pt { for x in range(cell.x, cell.x + cell.across) { found.at(x) += lack / cell.across } }
    }
    found
  }
  let least-at(size) = widths(size, cell => cell.least.map(part => strong[#part]))
  let natural-at(size) = widths(size, cell => ([#cell.body], box(width: cell.wish)))
  let (size, natural) = (9.5pt, natural-at(9.5pt))
  let least = natural
  if natural.sum() > available {
    least = least-at(size)
    if least.sum() > available { (size, natural, least) = (8pt, natural-at(8pt), least-at(8pt)) }
    least = least.zip(natural).map(((a, b)) => calc.min(a, b, available * 0.6))
  }
  let bands = (range(count),)
  if least.sum() > available {
    // Prose is given room to be read, since there will be bands anyway.
    least = least.zip(natural).map(((a, b)) => calc.max(a, calc.min(b, 28mm)))
    let repeated = range(calc.max(1, names))
    if repeated.map(x => least.at(x)).sum() > available * 0.4 { repeated = () }
    bands = (repeated,)
    for x in range(repeated.len(), count) {
      if (..bands.last(), x).map(x => least.at(x)).sum() > available { bands.push(repeated) }
      bands.at(-1).push(x)
    }
  }
  set text(size: size)
  show math.equation: set text(top-edge: "bounds", bottom-edge: "bounds")
  let rows = calc.max(..cells.map(cell => cell.y + cell.down))
  for band in bands {
    let (low, high) = (band.map(x => least.at(x)), band.map(x => calc.min(natural.at(x), available)))
    let share = calc.min(1, (available - low.sum()) / calc.max(0.01pt, high.sum() - low.sum()))
    let columns = low.zip(high).map(((a, b)) => a + (b - a) * share)
    let shown = ()
    for cell in cells {
      let covered = band.enumerate().filter(((_, x)) => cell.x <= x and x < cell.x + cell.across)
      if covered == () { continue }
      let rule = if cell.y + cell.down == head { 0.7pt + luma(60) } else { hairline }
      shown.push(grid.cell(
        x: covered.first().first(), y: cell.y, colspan: covered.len(), rowspan: cell.down, fill: cell.fill,
        align: if cell.align == auto { left } else { cell.align }, stroke: (bottom: cell.stroke.at("rest", default: rule)) + cell.stroke, [#cell.body],
      ))
    }
    let drawn = grid(
      columns: columns, inset: (x: inset, y: 3.8pt),
      ..if head > 0 { (grid.header(..shown.filter(cell => cell.y < head)),) }, ..shown.filter(cell => cell.y >= head),
    )
    block(breakable: rows > 12 or measure(drawn).height > 90mm, drawn)
  }
}) }
