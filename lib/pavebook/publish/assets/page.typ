// The page. pandoc's output is appended to this file; users' text arrives only through sys.inputs.
#let info = json(bytes(sys.inputs.block))
#let is-report = info.case != ""
#let sans = ("Noto Sans CJK JP", "DejaVu Sans")
#let accent = rgb("#1f4e79")
#let hairline = 0.4pt + luma(175)

#set document(title: info.title, author: if info.author == "" { () } else { info.author })
#set text(font: ("Libertinus Serif", ..sans), size: 10.5pt, lang: "en")
#set smartquote(enabled: false)
#set par(leading: 0.58em, spacing: 0.95em)

// The logo, as large as fits in this space.
#let logo(width, height) = context {
  let natural = measure(image(info.logo, height: height)).width
  if natural > width { image(info.logo, width: width, alt: "Logo") } else { image(info.logo, height: height, alt: "Logo") }
}

// A title or a file's name with no space in it would run into the next column.
#let breaking(body) = {
  show "_": mark => mark + box()
  show regex("[A-Za-z0-9]{25,}"): word => word.text.clusters().chunks(12).map(array.join).map(text).join(box())
  body
}

#let title-block(about) = {
  set text(font: sans, size: 8pt, ligatures: false)
  set par(leading: 0.4em)
  let entry(name, value) = [#text(size: 5.5pt, fill: luma(90), upper(name))\ #if value == "" [—] else { breaking(value) }]
  let mark = if info.logo == "" { () } else { (grid.cell(rowspan: 2, align: center + horizon, logo(24mm, 11mm)),) }
  grid(
    columns: mark.map(_ => auto) + (1fr, 21%, 21%), stroke: 0.5pt + luma(90), inset: (x: 5pt, y: 3.5pt),
    ..mark, entry("Project", about.project), entry("Revision", about.revision), entry("Date", about.date),
    entry("Title", about.title), entry("Author", about.author), entry("Checker", about.checker),
  )
}

// Pages under one title block. The top margin grows with it, so that a long title is never cut.
#let sheet(about, body) = context {
  let width = (a4: 210mm, us-letter: 8.5in).at(info.paper) - 35mm
  let head = if is-report { measure(title-block(about), width: width).height } else { 2mm }
  set page(
    paper: info.paper,
    margin: (left: 20mm, right: 15mm, top: head + 17mm, bottom: 19mm),
    header-ascent: 6mm,
    header: if is-report { title-block(about) },
    footer: context {
      set text(font: sans, size: 7.5pt, fill: luma(80))
      let total = counter(page).final().first()
      [#(if is-report { about.stamp } else { about.title }) #h(1fr) Page #counter(page).display() of #total]
    },
  )
  body
}
#show: sheet.with(info)
#for file in info.attachments {
  pdf.attach(file.name, read(file.data, encoding: none), relationship: file.relationship, mime-type: file.mime, description: file.description)
}

#show heading: set text(font: sans, fill: accent, ligatures: false)
#show heading.where(level: 1): set text(size: 15pt)
#show heading.where(level: 2): set text(size: 11.5pt)
#show selector.or(heading.where(level: 3), heading.where(level: 4)): set text(size: 10pt, fill: luma(30))
#show heading: set block(above: 1.35em, below: 0.8em)
#show heading.where(level: 1): it => if is-report { breaking(it) } else { it }
#show link: set text(fill: accent)
#show raw: set text(font: ("DejaVu Sans Mono", ..sans), size: 7.8pt)
#show raw.where(block: true): it => block(width: 100%, inset: 6pt, fill: if it.lang == none { none } else { luma(245) }, it)

// An equation wider than the text is scaled to fit, never clipped.
#show math.equation: set text(font: ("New Computer Modern Math", ..sans))
#show math.equation.where(block: true): it => layout(space => {
  let width = measure(it).width
  if width > space.width { scale(space.width / width * 100%, reflow: true, box(width: width, it)) } else { it }
})

#set table(stroke: (_, y) => (bottom: if y == 0 { 0.7pt + luma(60) } else { hairline }))
#set table.hline(stroke: none)
#show table: set text(size: 9.5pt)
// A row grows to hold a tall fraction.
#show table.cell: it => {
  show math.equation: set text(top-edge: "bounds", bottom-edge: "bounds")
  // A long key may break after an underscore, where it would otherwise run into the next column.
  show raw: key => {
    show "_": mark => mark + box()
    key
  }
  it
}
#show table.cell.where(y: 0): set text(font: sans, size: 8pt, weight: "bold")
#show figure.where(kind: table): set block(breakable: true)
// Spare width is shared between the columns, so that every table spans the page.
#show table: it => if type(it.inset) in (dictionary, function) { it } else {
  layout(space => {
    let fields = it.fields()
    let cells = fields.remove("children")
    let _ = fields.remove("inset")
    let padded(x) = table(..fields, inset: (x: x, y: 3.8pt), ..cells)
    let spare = calc.max(0pt, space.width - measure(padded(3pt)).width - 0.5pt)
    let gap = spare / calc.max(1, it.columns.len() - 1) / 2
    let last = it.columns.len() - 1
    table(..fields, inset: (x, _) => (left: 3pt + gap * int(x > 0), right: 3pt + gap * int(x < last), y: 3.8pt), ..cells)
  })
}

#let horizontalrule = line(length: 100%, stroke: hairline)
#let badge(colour, body) = box(fill: colour, inset: (x: 4pt), outset: (y: 2.5pt), radius: 2pt, text(font: sans, size: 8.5pt, fill: white, body))
#let style-ok(body) = badge(rgb("#1e7a4a"), body)
#let style-ng(body) = badge(rgb("#b3261e"), body)
#let style-review(body) = badge(rgb("#a85d00"), body)
#let style-no-check(body) = badge(luma(95), body)
#let style-remark(body) = text(size: 9pt, fill: luma(75), body)
#let style-caption(body) = text(size: 9pt, body)
#let style-new-page(body) = pagebreak(weak: true)
#let style-lead(body) = block(sticky: true, above: 1.3em, body)
#let style-figure(body, sticky: is-report) = block(sticky: sticky, width: 100%, align(center, body))
#let style-warnings(body) = block(width: 100%, inset: 7pt, fill: rgb("#fff4dc"), stroke: (left: 2pt + rgb("#d9821b")), text(size: 9.5pt, body))
#let style-working(body) = block(breakable: false, width: 100%, above: 1.2em, below: 1.2em, {
  show math.equation.where(block: true): set align(left)
  show math.equation.where(block: true): set par(leading: 0.75em)
  show math.equation: set text(size: 10pt)
  body
})
#let style-signatures(body) = block(breakable: false, width: 100%, above: 1.5em, {
  show table.cell: it => if it.y > 0 { pad(top: 12pt, it) } else { it }
  show table.cell.where(y: 0): it => if it.x > 1 { pad(right: 25mm, it) } else { it }
  body
})

