-- A writer's session in Neovim. It writes what she saw after each step to seen.json.
local seen = {}

local function marked()
  local words = {}
  for _, d in ipairs(vim.diagnostic.get(0)) do
    local line = vim.api.nvim_buf_get_lines(0, d.lnum, d.lnum + 1, false)[1] or ""
    table.insert(words, line:sub(d.col + 1, d.end_col))
  end
  return table.concat(words, " ")
end

local function expect(words)
  vim.wait(60000, function() return marked() == words end, 20)
  table.insert(seen, marked())
  assert(marked() == words, "marked: " .. marked())
end

local function choose(word, title)
  vim.fn.search(word, "w")
  vim.ui.select = function(items, options, chosen)
    for _, item in ipairs(items) do
      if vim.startswith(options.format_item(item), title) then return chosen(item) end
    end
  end
  vim.lsp.buf.code_action()
end

local ok, fault = pcall(function()
  vim.cmd("edit chapter.tex")
  expect("recieve beleive enviroment freind")
  choose("recieve", "Change")
  expect("beleive enviroment freind")
  choose("beleive", 'Add "beleive" to the dictionary')
  expect("enviroment freind")
  choose("enviroment", "Ignore spelling here")
  expect("freind")
  vim.cmd("normal! GA I stay becuase it is late.")
  expect("freind becuase")
  choose("freind", "Apply all")
  expect("")
  vim.cmd("write")
end)
vim.fn.writefile({ vim.fn.json_encode({ seen = seen, fault = fault or "" }) }, "seen.json")
vim.cmd(ok and "qall!" or "cquit")
