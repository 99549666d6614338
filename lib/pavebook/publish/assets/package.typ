
// A package. This follows page.typ, and includes the parts that pandoc has written.
#let anchor(number) = label("chapter-" + number)
#show link: it => {
  let to(prefix) = type(it.dest) == str and it.dest.starts-with(prefix)
  if to(info.links.chapter) {
    link(anchor(it.dest.slice(info.links.chapter.len())), text(fill: black, it.body))
  } else if to(info.links.page) {
    let place = anchor(it.dest.slice(info.links.page.len()))
    // Of one width, so that the numbers cannot move the pages that they count.
    box(width: 2em, context link(place, str(counter(page).at(place).first())))
  } else { it }
}
#show heading.where(level: 3): set heading(bookmarked: true, outlined: false)

#page(header: none, margin: (top: 30mm), {
  if info.logo != "" { block(below: 0pt, logo(70mm, 24mm)) }
  v(if info.logo == "" { 35mm } else { 22mm })
  {
    show heading: set text(size: 24pt)
    show heading: set par(leading: 0.5em)
    breaking(heading(outlined: false, bookmarked: true, info.title))
  }
  line(length: 100%, stroke: 1pt + accent)
  v(4mm)
  set heading(outlined: false)
  show heading: set block(above: 12mm)
  show heading.where(level: 3): set heading(bookmarked: false)
  breaking(include info.parts.cover)
})

#heading(outlined: false, bookmarked: true)[Contents]
#{
  show outline.entry.where(level: 1): set block(above: if info.depth > 1 { 1.1em } else { 0.8em })
  show outline.entry.where(level: 1): set text(weight: if info.depth > 1 { "bold" } else { "regular" })
  breaking(outline(title: none, depth: info.depth))
}
#pagebreak()
#{
  show table: set text(size: 8.5pt)
  breaking(include info.parts.summary)
}

#for (index, chapter) in info.chapters.enumerate() {
  sheet(chapter, {
    set heading(numbering: "1.1")
    show heading.where(level: 4): set heading(numbering: none)
    [#metadata(none)#anchor(str(index + 1))]
    include chapter.body
  })
}

#breaking(include info.parts.closing)
#if info.parts.appendix != "" {
  pagebreak()
  include info.parts.appendix
}
