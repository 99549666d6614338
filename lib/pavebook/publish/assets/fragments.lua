-- Reads a JSON list of Markdown texts, each by itself, so that no mark left open in one can reach into the next.
-- A lecturer may have written them, so nothing in them is passed to Typst as it is.

local function bare(element)
  element.attr = pandoc.Attr("", element.classes)
  return element
end

local function no_image(image)
  pandoc.log.warn("a problem cannot show an image: " .. image.src)
  return {}
end

function Reader(input)
  local given, blocks = pandoc.json.decode(tostring(input), false), pandoc.Blocks({})
  for _, text in ipairs(given.texts) do
    blocks:extend(pandoc.read(text, given.format, { columns = 10000 }).blocks:walk({
      Span = bare, Div = bare, Header = bare, Code = bare, Link = bare, Image = no_image,
      CodeBlock = function(code) return pandoc.CodeBlock(code.text) end,
    }))
    blocks:insert(pandoc.RawBlock("typst", given.separator))
  end
  return pandoc.Pandoc(blocks)
end
