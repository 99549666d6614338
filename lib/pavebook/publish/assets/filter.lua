-- Keeps what pandoc's writers would drop in silence, and maps our classes to the page template.

local typst = FORMAT == "typst"
local folder = "."
local LEADS = { Start = true, Step = true, Exercise = true }

local function repair(tex)
  tex = tex:gsub("\\tag%*?(%b{})", function(tag) return "\\qquad\\text{(" .. tag:sub(2, -2) .. ")}" end)
  tex = tex:gsub("\\label%b{}", ""):gsub("\\nonumber", "")
  tex = tex:gsub("\\textcolor%b{}", ""):gsub("\\color%b{}", ""):gsub("\\colorbox%b{}", "\\text")
  tex = tex:gsub("{\\rm%s+([^{}]*)}", "\\mathrm{%1}")
  tex = tex:gsub("(%d+){,}(%d%d%d)", "%1\\text{,}%2")
  -- pandoc writes these under names that Typst has dropped.
  tex = tex:gsub("\\cap%f[%A]", "\\;\\text{∩}\\;"):gsub("\\otimes%f[%A]", "\\;\\text{⊗}\\;")
  -- Typst would read {x^2}^3 as x^(2^3).
  tex = tex:gsub("([\\%a_^}]?)(%b{})%^", function(before, base)
    if before == "" and base:find("%^") then return "\\left(" .. base .. "\\right)^" end
  end)
  return tex
end

local function environment(raw)
  if not raw.format:match("tex") then return nil end
  local name, body = raw.text:match("^%s*\\begin{(%a+)%*?}(.*)\\end{%a+%*?}%s*$")
  if not name then return pandoc.Code(raw.text) end
  local inner = ({ align = "aligned", eqnarray = "aligned", gather = "gathered", multline = "gathered" })[name]
  if inner then body = "\\begin{" .. inner .. "}" .. body .. "\\end{" .. inner .. "}"
  elseif name ~= "equation" then body = raw.text end
  return pandoc.Math("DisplayMath", body)
end

local function read_file(path)
  local found, content = pcall(pandoc.system.read_file, path)
  return found and content or nil
end

local function image(element)
  local content, mime
  if element.src:match("^data:") then
    mime, content = pandoc.mediabag.fetch(element.src)
  elseif not element.src:match("^%a+://") then
    for _, path in ipairs({ element.src, pandoc.path.join({ folder, element.src }) }) do
      if not content and read_file(path) then mime, content = pandoc.mediabag.fetch(path) end
    end
  end
  -- Nothing is fetched from the network.
  if not content then
    pandoc.log.warn("image not embedded: " .. element.src)
    return pandoc.Emph("[image: " .. element.src .. "]")
  end
  if typst then
    local name = pandoc.utils.sha1(content) .. "." .. (mime:match("svg") or mime:match("/(%a+)"))
    pandoc.mediabag.insert(name, mime, content)
    element.src = name
    return element
  end
  element.src = pandoc.mediabag.make_data_uri(mime, content)
  return element
end

local function wrap(element, raw, close)
  local class = element.classes[1]
  local known = { ok = 1, ng = 1, review = 1, ["no-check"] = 1,
    remark = 1, caption = 1, warnings = 1, working = 1, signatures = 1, ["new-page"] = 1 }
  if not typst or not known[class] then return nil end
  element.content:insert(1, raw("typst", "#style-" .. class .. "["))
  element.content:insert(raw("typst", close))
  return element.content
end

local function opens_with(block, tag)
  return block and block.t == "Para" and block.content[1] and block.content[1].t == tag and block.content[1]
end

local function is_equation(block)
  local math = opens_with(block, "Math")
  return math and math.mathtype == "DisplayMath"
end

local function stays_with_next(before, block, after)
  if block.t ~= "Para" or not after then return false end
  if is_equation(block) then return opens_with(after, "Span") end -- its check
  return is_equation(after)
    or after.t == "Table" and #pandoc.utils.stringify(block) < 200
    or before and before.t == "Header" and (after.t == "Div" or after.t == "Table")
end

-- A short table is not split, and a sentence stays with what it leads to.
local function keep_together(blocks)
  if not typst then return nil end
  local kept = pandoc.Blocks({})
  for i, block in ipairs(blocks) do
    local leads = stays_with_next(blocks[i - 1], block, blocks[i + 1])
    local short = block.t == "Table" and block.bodies[1] and #block.bodies[1].body <= 12 and #pandoc.utils.stringify(block) < 1200
    if leads or short then
      local open = leads and "#block(sticky: true, width: 100%)[" or "#block(breakable: false, width: 100%)["
      kept:extend({ pandoc.RawBlock("typst", open), block, pandoc.RawBlock("typst", "]") })
    else
      kept:insert(block)
    end
  end
  return kept
end

return {
  {
    Meta = function(meta) folder = pandoc.utils.stringify(meta.folder) end,
    RawInline = function(raw)
      if raw.format == "html" and typst then
        if raw.text:match("^<br") then return pandoc.LineBreak() end
        if raw.text:match("^<img") then return pandoc.utils.blocks_to_inlines(pandoc.read(raw.text, "html").blocks) end
      end
      return environment(raw)
    end,
    RawBlock = function(raw)
      if raw.format == "html" and typst then return pandoc.read(raw.text, "html").blocks end
      local math = environment(raw)
      return math and pandoc.Para({ math })
    end,
  },
  { Blocks = keep_together },
  {
    Math = function(math) math.text = repair(math.text) return math end,
    Image = image,
    Str = function(str)
      -- Typst's markup would turn -- into a dash, ... into an ellipsis and -1 into a minus.
      if typst and (str.text:find("%-[%-%d?]") or str.text:find("...", 1, true)) then
        return pandoc.RawInline("typst", '#"' .. str.text:gsub('[\\"]', "\\%0") .. '";')
      end
    end,
    Span = function(span) return wrap(span, pandoc.RawInline, "];") end,
    Div = function(div) return wrap(div, pandoc.RawBlock, "]") end,
    Link = function(link)
      -- A link to a heading or to another notebook has no target in a PDF.
      if typst and not link.target:match("^%a+:") then return link.content end
    end,
    Para = function(para)
      if not typst then return nil end
      -- A figure stays with its caption. A step or an exercise gets room above it.
      if #para.content == 1 and para.content[1].t == "Image" then
        local open = para.content[1].classes:includes("captioned") and "#style-figure(sticky: true)[" or "#style-figure["
        return { pandoc.RawBlock("typst", open), para, pandoc.RawBlock("typst", "]") }
      end
      local first = para.content[1]
      if first and first.t == "Strong" and LEADS[pandoc.utils.stringify(first):match("^%a*")] then
        return { pandoc.RawBlock("typst", "#style-lead["), para, pandoc.RawBlock("typst", "]") }
      end
    end,
  },
}
